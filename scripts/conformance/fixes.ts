// Measures that fixes harm nothing, and that they and the printer come to rest.
//
//   --only safe,unsafe,directives,suites,mutants   run some of the checks
//   --sample 10                                    use every tenth file
//   --failed                                       use the files that failed in the last run
//   --mutants 50000 --seed 1                       how many mutants, and which

import { parseArgs } from "node:util";
import { checkDirectives } from "./fixes/directives.js";
import { checkMutants } from "./fixes/mutants.js";
import { checkSafeFixes, checkUnsafeFixes } from "./fixes/settling.js";
import { checkSuites } from "./safety/running.js";
import { survey, SURVEY_OPTIONS } from "./safety/survey.js";

const OPTIONS = {
  ...SURVEY_OPTIONS,
  mutants: { type: "string", default: "50000" },
  seed: { type: "string", default: "1" },
} as const;

export function run(args: string[]): Promise<boolean> {
  const { values } = parseArgs({ args, options: OPTIONS });
  return survey("fixes", values, {
    safe: checkSafeFixes,
    unsafe: checkUnsafeFixes,
    directives: checkDirectives,
    suites: () => [checkSuites(["--fix"])],
    mutants: (samples) => checkMutants(samples, Number(values.mutants), Number(values.seed)),
  });
}
