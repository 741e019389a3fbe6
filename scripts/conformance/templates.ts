// Measures the support for ERB on the corpus's templates.
//
//   --only format,fixes,scaffold,rules,growth   run some of the checks
//   --sample 10                                use every tenth template
//   --draw 200                                 print so many offenses, drawn at random, to be read

import { parseArgs } from "node:util";
import { loadParsersFor } from "../../src/project/parsers.js";
import type { CorpusSet } from "../corpus/files.js";
import type { Figure } from "./safety/figure.js";
import { SURVEY_OPTIONS } from "./safety/survey.js";
import { checkGrowth } from "./templates/growth.js";
import { compareRules, printDraw } from "./templates/offenses.js";
import { checkFixes, checkFormatting } from "./templates/rewriting.js";
import { readTemplates } from "./templates/samples.js";
import { checkScaffold } from "./templates/scaffold.js";

export async function run(args: string[]): Promise<boolean> {
  const { values } = parseArgs({ args, options: { ...SURVEY_OPTIONS, draw: { type: "string" } } });
  const [set, show] = [values.set as CorpusSet, Number(values.show)];
  await loadParsersFor({ path: "any.erb" });
  const samples = readTemplates(set).filter((_, index) => index % Number(values.sample) === 0);
  console.log(`${samples.length} templates of the ${set} set.\n`);
  if (values.draw) {
    printDraw(samples, Number(values.draw));
    return true;
  }

  const allHold = (figures: Figure[]): boolean => {
    for (const figure of figures) figure.print(show);
    return figures.every(({ holds }) => holds);
  };
  const checks: Record<string, () => boolean | Promise<boolean>> = {
    format: async () => allHold(await checkFormatting(samples)),
    fixes: async () => allHold(await checkFixes(samples)),
    scaffold: () => allHold(checkScaffold()),
    growth: () => allHold([checkGrowth()]),
    rules: () => compareRules(samples, set, show),
  };
  let holds = true;
  for (const name of values.only?.split(",") ?? Object.keys(checks)) {
    const check = checks[name];
    if (!check) throw new Error(`The checks are ${Object.keys(checks).join(", ")}, not ${name}.`);
    holds = (await check()) && holds;
  }
  return holds;
}
