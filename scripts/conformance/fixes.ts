// Measures that fixes harm nothing, and that they and the printer come to rest.
//
//   --only safe,unsafe,directives,suites   run some of the checks
//   --sample 10                            use every tenth file
//   --failed                               use the files that failed in the last run

import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { checkDirectives } from "./fixes/directives.js";
import { runStandard, SAFE } from "./fixes/run.js";
import { checkSafeFixes, checkUnsafeFixes } from "./fixes/settling.js";
import { checkSuites } from "./safety/running.js";
import { survey, SURVEY_OPTIONS } from "./safety/survey.js";
import type { CorpusFile } from "../corpus/files.js";

export function run(args: string[]): Promise<boolean> {
  const { values } = parseArgs({ args, options: SURVEY_OPTIONS });
  return survey("fixes", values, {
    safe: checkSafeFixes,
    unsafe: checkUnsafeFixes,
    directives: checkDirectives,
    suites: () => [checkSuites(fixFile)],
  });
}

function fixFile(file: CorpusFile): string {
  const text = readFileSync(file.absolutePath, "utf8");
  return runStandard(file, text, SAFE).output ?? text;
}
