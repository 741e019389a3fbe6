import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { CORPUS_ROOT, corpusFiles, type CorpusFile, type CorpusSet } from "../../corpus/files.js";
import { askRuby } from "./ruby-workers.js";

export const TARGET_RUBY = 3.4;

/** The cops that also run with a limit of zero, so that they give a figure for everything. */
export const MEASURED = [
  "Metrics/AbcSize",
  "Metrics/BlockLength",
  "Metrics/ClassLength",
  "Metrics/CyclomaticComplexity",
  "Metrics/MethodLength",
  "Metrics/ModuleLength",
  "Metrics/PerceivedComplexity",
];

/** Lines and columns count from 1. */
export interface CopOffense {
  rule: string;
  line: number;
  column: number;
  message: string;
  correctable: boolean;
}

export interface Hit extends CopOffense {
  /** As in `CorpusFile.name`. */
  file: string;
}

/** What the reference gems report on one set of the corpus. */
export interface Reference {
  /** The files that RuboCop cannot parse. */
  unparsed: ReadonlySet<string>;
  offenses(rule: string): Hit[];
  /** For a rule of `MEASURED`. */
  figures(rule: string): Hit[];
}

const PARTS = ["offenses", "figures"] as const;

type Part = (typeof PARTS)[number];

type Answer = Record<Part, CopOffense[]> | null;

export async function rubocopReference(set: CorpusSet): Promise<Reference> {
  const folder = join(CORPUS_ROOT, "cache", "rubocop", set);
  // Written last, so it also tells that the cache is whole.
  const unparsedPath = join(folder, "unparsed.json");
  if (!existsSync(unparsedPath)) {
    console.error(`Running RuboCop on the ${set} set, once.`);
    writeJson(unparsedPath, await fillCache(folder, corpusFiles(set)));
  }
  const reader = (part: Part) => (rule: string) => {
    const path = join(folder, part, `${rule}.json`);
    return existsSync(path) ? readJson<Hit[]>(path) : [];
  };
  return {
    unparsed: new Set(readJson<string[]>(unparsedPath)),
    offenses: reader("offenses"),
    figures: reader("figures"),
  };
}

/** Writes one file for each rule, and returns the names of the files that did not parse. */
async function fillCache(folder: string, files: readonly CorpusFile[]): Promise<string[]> {
  const unparsed: string[] = [];
  const hitsByPath = new Map<string, Hit[]>();
  const requests = files.map((file) => ({ ...file, ruby: TARGET_RUBY, measured: MEASURED }));
  await askRuby("inspect_corpus.rb", requests, (answer: Answer, { name: file }) => {
    if (!answer) unparsed.push(file);
    for (const part of PARTS) {
      for (const offense of answer?.[part] ?? []) {
        const path = join(folder, part, `${offense.rule}.json`);
        const hits = hitsByPath.get(path) ?? [];
        hits.push({ file, ...offense });
        hitsByPath.set(path, hits);
      }
    }
  });
  for (const [path, hits] of hitsByPath) writeJson(path, hits);
  return unparsed.sort();
}

export function readJson<T>(path: string): T {
  return JSON.parse(readFileSync(path, "utf8")) as T;
}

export function writeJson(path: string, value: unknown): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, JSON.stringify(value));
}
