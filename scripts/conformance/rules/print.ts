import { readFileSync } from "node:fs";
import { join } from "node:path";
import { CORPUS_ROOT } from "../../corpus/files.js";
import type { Hit } from "../reference/rubocop.js";
import { placeOf, precision, recall, referenceHits, type Score } from "./score.js";

export interface Row {
  label: string;
  score: Score;
  /** The least precision and recall, in percent. */
  floor: number;
}

export function holds({ score, floor }: Row): boolean {
  return precision(score) >= floor && recall(score) >= floor;
}

export function printTable(rows: readonly Row[]): void {
  const width = Math.max(...rows.map(({ label }) => label.length));
  const line = (label: string, cells: readonly (string | number)[]): string =>
    label.padEnd(width) + cells.map((cell) => String(cell).padStart(11)).join("");
  // Rounded down, so that a figure under its floor never reads as the floor.
  const percent = (value: number): string => `${(Math.floor(value * 100) / 100).toFixed(2)}%`;
  console.log(line("", ["reference", "extra", "missed", "precision", "recall"]));
  for (const row of rows) {
    const { label, score, floor } = row;
    const counts = [referenceHits(score), score.extra.length, score.missed.length];
    const cells = [...counts, percent(precision(score)), percent(recall(score))];
    console.log(line(label, cells) + (holds(row) ? "" : `  under ${floor}%`));
  }
}

/** Up to `limit` of each kind, each with its line of source. `folder` is within the corpus. */
export function printDisagreements({ label, score }: Row, folder: string, limit: number): void {
  for (const kind of ["extra", "missed"] as const) {
    const hits = score[kind];
    if (hits.length === 0) continue;
    console.log(`${label}: ${hits.length} ${kind}`);
    for (const hit of spread(hits, limit)) console.log(describe(hit, folder));
    console.log();
  }
}

/** At most `limit` of the items, evenly spaced, so that they do not all come from one gem. */
export function spread<T>(items: readonly T[], limit: number): T[] {
  const step = Math.max(items.length / limit, 1);
  return items.filter((_, index) => Math.floor(index / step) > Math.floor((index - 1) / step));
}

function describe(hit: Hit, folder: string): string {
  const lines = readFileSync(join(CORPUS_ROOT, folder, hit.file), "utf8").split("\n");
  const source = lines[hit.line - 1] ?? "";
  const indent = source.length - source.trimStart().length;
  const caret = `${" ".repeat(Math.max(hit.column - 1 - indent, 0))}^`;
  return `  .corpus/${folder}/${placeOf(hit)} ${hit.message}\n    ${source.trim()}\n    ${caret}`;
}
