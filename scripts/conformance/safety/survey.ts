import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { readRuby } from "../../../src/guard/index.js";
import { loadParsers } from "../../../src/project/parsers.js";
import { CORPUS_ROOT, corpusFiles, type CorpusFile, type CorpusSet } from "../../corpus/files.js";
import type { Figure } from "./figure.js";

export interface Sample extends CorpusFile {
  text: string;
}

type Check = (samples: Sample[]) => Figure[] | Promise<Figure[]>;

interface Choices {
  set: string;
  only?: string;
  sample: string;
  failed: boolean;
  show: string;
}

export const SURVEY_OPTIONS = {
  set: { type: "string", default: "main" },
  only: { type: "string" },
  sample: { type: "string", default: "1" },
  failed: { type: "boolean", default: false },
  show: { type: "string", default: "10" },
} as const;

/** Runs the chosen checks on the chosen files, and notes those that fail for the next `--failed`. */
export async function survey(
  part: string,
  choices: Choices,
  checks: Record<string, Check>,
): Promise<boolean> {
  await loadParsers();
  const record = join(CORPUS_ROOT, "cache", `${part}-${choices.set}-failed.txt`);
  const failed =
    choices.failed && existsSync(record) ? readFileSync(record, "utf8").split("\n") : [];
  const samples = readSamples(choices.set as CorpusSet, (name, index) =>
    choices.failed ? failed.includes(name) : index % Number(choices.sample) === 0,
  );
  const figures: Figure[] = [];
  for (const name of choices.only?.split(",") ?? Object.keys(checks)) {
    const check = checks[name];
    if (!check) throw new Error(`The checks are ${Object.keys(checks).join(", ")}, not ${name}.`);
    for (const figure of await check(samples)) {
      figure.print(Number(choices.show));
      figures.push(figure);
    }
  }
  mkdirSync(dirname(record), { recursive: true });
  writeFileSync(record, figures.flatMap(({ failures }) => [...failures.keys()]).join("\n"));
  return figures.every((figure) => figure.holds);
}

/** Leaves out the templates that only look like Ruby, and says how many they were. */
function readSamples(set: CorpusSet, isChosen: (name: string, index: number) => boolean): Sample[] {
  const chosen = corpusFiles(set)
    .filter(({ name }, index) => isChosen(name, index))
    .map((file) => ({ ...file, text: readFileSync(file.absolutePath, "utf8") }));
  const valid = chosen.filter(({ text }) => !readRuby(text).error);
  console.log(`${valid.length} of ${chosen.length} files of the ${set} set are valid Ruby.\n`);
  return valid;
}
