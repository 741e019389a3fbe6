import { findRules, isDecidedByFormatter, whyNameIsUnknown } from "../../batch/engine.js";
import type { Rule } from "../../lint/rule.js";
import { UserError } from "../../project/errors.js";
import { loadRules } from "../../project/plugins.js";
import type { Project } from "../../project/workspace.js";
import type { Arguments } from "../flags.js";

/** Checks the names given to `--only` and `--except`, and spells out `--lint`. */
export async function selectRules(
  { only, except, lint }: Arguments,
  project: Project,
): Promise<Pick<Arguments, "only" | "except">> {
  const teamRules = await loadRules(project.plugins);
  // A script may well except a cop that the formatter has made moot.
  for (const name of [...only, ...except.filter((one) => !isDecidedByFormatter(one))]) {
    requireRules(name, teamRules);
  }
  const lintRules = lint ? findRules("Lint", teamRules).filter(({ tier }) => tier === "gate") : [];
  return { only: [...only, ...lintRules.map(({ name }) => name)], except };
}

/** The rules that a name, alias or department stands for, of which there must be some. */
export function requireRules(name: string, teamRules: Rule[], plugins?: string[]): Rule[] {
  const reason = whyNameIsUnknown(name, teamRules);
  if (reason) throw new UserError(reason);
  return findRules(name, teamRules, plugins);
}
