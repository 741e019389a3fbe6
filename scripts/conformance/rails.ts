// Runs our built command and `standardrb`, both with standard-rails, on Rails engines, and compares
// their offenses by file, line and column.

import { relative } from "node:path";
import { CORPUS_ROOT } from "../corpus/files.js";
import { buildCommand, reportOf } from "./rails/command.js";
import { engineProjects, ENGINES_ROOT } from "./rails/engines.js";
import { hitsIn, pluginCops, standardrbReport } from "./rails/reference.js";
import type { Hit } from "./reference/rubocop.js";
import { ENOUGH_HITS } from "./rules.js";
import { loadRules } from "./rules/load.js";
import { readOptions } from "./rules/options.js";
import { holds, printDisagreements, printTable, type Row } from "./rules/print.js";
import { referenceHits, score, total } from "./rules/score.js";

const FLOORS = { overall: 99.5, holdout: 99, rule: 97 };

/** Standard's own, which the plugin has heed Active Support's methods. */
const CORE_COPS = ["Lint/DuplicateMethods", "Style/HashExcept", "Style/HashSlice"];

export async function run(args: string[]): Promise<boolean> {
  const { set, only, show } = readOptions(args);
  const isWhole = only.length === 0;
  const railsCops = await pluginCops({ cached: !isWhole });
  const carried = (await loadRules(["Rails"]))
    .map((module) => module.default)
    .filter(({ plugin }) => plugin === "standard-rails")
    .map(({ name }) => name);
  const missing = railsCops.filter((name) => isWhole && !carried.includes(name));
  const surplus = carried.filter((name) => !railsCops.includes(name));
  const cops = [...railsCops, ...CORE_COPS];
  const names = [...carried, ...CORE_COPS].filter((name) => isWhole || only.includes(name));

  buildCommand();
  const projects = engineProjects(set === "holdout");
  const theirs = projects.flatMap((project) => hitsIn(standardrbReport(project, cops), project));
  // With no `--only`, it also shows that the plugin puts the rules in the gate.
  const choice = isWhole ? ["--except", "Layout"] : ["--only", names.join(",")];
  const ours = projects.flatMap((project) => hitsIn(reportOf(choice, project), project));

  const rows = names.map((name): Row => {
    const isOwn = ({ rule }: Hit): boolean => rule === name;
    const result = score(ours.filter(isOwn), theirs.filter(isOwn));
    return {
      label: name,
      score: result,
      floor: referenceHits(result) >= ENOUGH_HITS ? FLOORS.rule : 0,
    };
  });
  const floor = set === "holdout" ? FLOORS.holdout : FLOORS.overall;
  const overall = { label: "All", score: total(rows.map((row) => row.score)), floor };
  const folder = relative(CORPUS_ROOT, ENGINES_ROOT);
  if (!isWhole) for (const row of rows) printDisagreements(row, folder, show);
  printTable([...rows, overall]);
  console.log(`\n${names.length} rules on ${projects.length} engines.`);
  for (const name of missing) console.log(`standard-rails enables ${name}, which we lack.`);
  for (const name of surplus) console.log(`standard-rails does not enable ${name}.`);
  return missing.length + surplus.length === 0 && [...rows, overall].every(holds);
}
