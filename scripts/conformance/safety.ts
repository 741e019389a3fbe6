// Measures that formatting harms nothing.
//
//   --only widths,comments,doors,suites,migrations   run some of the checks
//   --sample 10                                      use every tenth file
//   --failed                                         use the files that failed in the last run
//   --widths 20,80                                   in place of 20, 80 and 120

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { readRuby } from "../../src/guard/index.js";
import { loadParsers } from "../../src/pipeline/load.js";
import { CORPUS_ROOT, corpusFiles, type CorpusSet } from "../corpus/files.js";
import { checkDoors } from "./safety/doors.js";
import type { Figure } from "./safety/figure.js";
import { checkComments, checkWidth, type Sample } from "./safety/formatting.js";
import { checkMigrations, checkSuites } from "./safety/running.js";

const OPTIONS = {
  set: { type: "string", default: "main" },
  only: { type: "string" },
  sample: { type: "string", default: "1" },
  failed: { type: "boolean", default: false },
  widths: { type: "string", default: "20,80,120" },
  show: { type: "string", default: "10" },
} as const;

export async function run(args: string[]): Promise<boolean> {
  const { values } = parseArgs({ args, options: OPTIONS });
  await loadParsers();
  const record = join(CORPUS_ROOT, "cache", `safety-${values.set}-failed.txt`);
  const failed =
    values.failed && existsSync(record) ? readFileSync(record, "utf8").split("\n") : [];
  const samples = readSamples(values.set as CorpusSet, (name, index) =>
    values.failed ? failed.includes(name) : index % Number(values.sample) === 0,
  );
  const checks: Record<string, () => Figure[]> = {
    widths: () => values.widths.split(",").flatMap((width) => checkWidth(samples, Number(width))),
    comments: () => checkComments(samples),
    doors: () => [checkDoors(samples)],
    suites: () => [checkSuites()],
    migrations: () => [checkMigrations()],
  };

  const figures = (values.only?.split(",") ?? Object.keys(checks)).flatMap((name) => {
    const check = checks[name];
    if (!check) throw new Error(`The checks are ${Object.keys(checks).join(", ")}, not ${name}.`);
    const measured = check();
    for (const figure of measured) figure.print(Number(values.show));
    return measured;
  });
  writeFileSync(record, figures.flatMap(({ failures }) => [...failures.keys()]).join("\n"));
  return figures.every((figure) => figure.holds);
}

/** Leaves out the templates that only look like Ruby, and says how many they were. */
function readSamples(set: CorpusSet, isChosen: (name: string, index: number) => boolean): Sample[] {
  const chosen = corpusFiles(set)
    .filter(({ name }, index) => isChosen(name, index))
    .map(({ name, absolutePath }) => ({ name, text: readFileSync(absolutePath, "utf8") }));
  const valid = chosen.filter(({ text }) => !readRuby(text).error);
  console.log(`${valid.length} of ${chosen.length} files of the ${set} set are valid Ruby.\n`);
  return valid;
}
