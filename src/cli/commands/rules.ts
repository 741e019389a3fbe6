import { allRules, explainRule } from "../../batch/engine.js";
import type { Rule } from "../../lint/rule.js";
import { loadRules } from "../../project/plugins.js";
import { requireRules } from "../check/selection.js";
import type { Arguments } from "../flags.js";
import { Invocation } from "../invocation.js";
import { EXIT, type Terminal } from "../terminal.js";

export async function listRules(args: Arguments, terminal: Terminal): Promise<number> {
  const rules = allRules(await teamRules(args, terminal));
  const width = Math.max(...rules.map(({ name }) => name.length));
  const lines = rules.map(({ name, tier, fix }) =>
    [name.padEnd(width), tier.padEnd("advice".length), fix ? `${fix} fix` : ""]
      .join("  ")
      .trimEnd(),
  );
  terminal.stdout.write(`${lines.sort().join("\n")}\n`);
  return EXIT.clean;
}

export async function explain(args: Arguments, terminal: Terminal): Promise<number> {
  const rules = requireRules(args.rule ?? "", await teamRules(args, terminal));
  terminal.stdout.write(rules.map((rule) => explainRule(rule)).join("\n"));
  return EXIT.clean;
}

async function teamRules(args: Arguments, terminal: Terminal): Promise<Rule[]> {
  const { project } = await Invocation.open(args, terminal);
  return loadRules(project.plugins);
}
