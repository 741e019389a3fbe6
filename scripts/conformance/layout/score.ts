import { readFileSync } from "node:fs";
import { formatText } from "../../../src/format/format.js";
import type { CorpusFile } from "../../corpus/files.js";
import { LAYOUTS, type Layout } from "../reference/syntax-tree.js";
import { findHunks, type Hunk } from "./hunks.js";

/** `switching` formats Syntax Tree's own output; `raw` formats the original source. */
export type Measure = "switching" | "raw";

export interface Score {
  measure: Measure;
  files: { same: number; all: number };
  /** Of Syntax Tree's output. */
  lines: { same: number; all: number };
  hunks: Hunk[];
}

const MIGRATION = /<\s*(?:::)?ActiveRecord::Migration\b/;

/** Migrations are left out, as are the files that Syntax Tree refuses. */
export function scoreLayout(
  files: readonly CorpusFile[],
  layout: Layout,
  outputOf: (file: CorpusFile) => string | null,
): Score[] {
  const switching = emptyScore("switching");
  const raw = emptyScore("raw");
  for (const file of files) {
    const theirs = outputOf(file);
    if (theirs === null || MIGRATION.test(theirs)) continue;
    const source = readFileSync(file.absolutePath, "utf8");
    const format = (text: string): string => formatText(text, LAYOUTS[layout]);
    add(switching, file, theirs, () => format(theirs));
    add(raw, file, withBareRescue(theirs), () => withBareRescue(format(source)));
  }
  return [switching, raw];
}

function emptyScore(measure: Measure): Score {
  return { measure, files: { same: 0, all: 0 }, lines: { same: 0, all: 0 }, hunks: [] };
}

function withBareRescue(text: string): string {
  return text.replaceAll(/\brescue StandardError(?![\w:,])/g, "rescue");
}

/** A file that we refuse differs, but none of its lines changes. */
function add(score: Score, { name }: CorpusFile, theirs: string, format: () => string): void {
  const lines = theirs.split("\n").length - 1;
  let hunks: Hunk[];
  try {
    hunks = findHunks(name, theirs, format());
  } catch (error) {
    hunks = [{ file: name, line: 1, kind: "(refused)", theirs: [], ours: [String(error)] }];
  }
  const changed = hunks.reduce((sum, hunk) => sum + hunk.theirs.length, 0);
  score.files.all++;
  if (hunks.length === 0) score.files.same++;
  score.lines.all += lines;
  score.lines.same += lines - changed;
  score.hunks.push(...hunks);
}
