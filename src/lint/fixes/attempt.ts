import type { Range, Tree } from "../../syntax/index.js";
import type { Offense } from "../offense.js";
import { applyEdits } from "./edits.js";
import { changesOf, isIntact, isPlainlyUnfit } from "./harm.js";

export interface Parsed {
  /** The text with the file's own line ends. */
  input: string;
  tree: Tree;
}

/** Parses a new version of `base.tree.text`; null when it is not Ruby. */
export type Open<Source extends Parsed> = (text: string, base: Source) => Source | null;

export interface Attempt<Source> {
  source: Source;
  applied: Offense[];
}

/** Each harmful fix costs a parse to find, so after this many a rule has its others withheld too. */
const MAX_FAILURES = 25;

/** Applies as many harmless fixes as fit side by side. The others wait for the next pass. */
export function applyFixes<Source extends Parsed>(
  source: Source,
  offenses: readonly Offense[],
  open: Open<Source>,
): Attempt<Source> {
  for (const batch of batchesOf(offenses, source.tree)) {
    const attempt = applyBatch(source, batch, open);
    if (attempt.applied.length > 0) return attempt;
  }
  return { source, applied: [] };
}

/** Tries every fix, and takes away those that would do harm. */
export function withholdHarmfulFixes<Source extends Parsed>(
  source: Source,
  offenses: readonly Offense[],
  open: Open<Source>,
): Offense[] {
  const batches = batchesOf(offenses, source.tree);
  const harmless = new Set(batches.flatMap((batch) => applyBatch(source, batch, open).applied));
  return offenses.map((offense) => (harmless.has(offense) ? offense : { ...offense, fix: null }));
}

/** Takes away only those that show their harm without a parse. */
export function withholdUnfitFixes({ tree }: Parsed, offenses: readonly Offense[]): Offense[] {
  return offenses.map((offense) =>
    offense.fix && isPlainlyUnfit(changesOf(offense), tree) ? { ...offense, fix: null } : offense,
  );
}

/** One parse when all is well; else the batch is halved until the harmful fixes stand alone. */
function applyBatch<Source extends Parsed>(
  source: Source,
  batch: readonly Offense[],
  open: Open<Source>,
): Attempt<Source> {
  let best: Attempt<Source> = { source, applied: [] };
  const failures = new Map<string, number>();
  const add = (candidates: readonly Offense[]): void => {
    const offenses = candidates.filter(({ rule }) => (failures.get(rule) ?? 0) < MAX_FAILURES);
    const [first, second] = offenses;
    if (!first) return;
    const applied = [...best.applied, ...offenses];
    const changes = applied.flatMap(changesOf);
    const fixed = open(applyEdits(source.tree.text, changes), source);
    if (fixed && isIntact(source.tree, changes, fixed.tree)) {
      best = { source: fixed, applied };
    } else if (second) {
      add(offenses.slice(0, offenses.length >> 1));
      add(offenses.slice(offenses.length >> 1));
    } else {
      failures.set(first.rule, (failures.get(first.rule) ?? 0) + 1);
    }
  };
  add(batch);
  return best;
}

/**
 * Within a batch, fixes are in source order and none touches or lies inside another: both pairs of
 * parentheses in `((a + b)) * c` can go, but not together.
 */
function batchesOf(offenses: readonly Offense[], tree: Tree): Offense[][] {
  const candidates = offenses
    .filter((offense) => offense.fix && !isPlainlyUnfit(changesOf(offense), tree))
    .map((offense) => ({ offense, ...extentOf(offense) }))
    .sort((one, other) => one.start - other.start);
  const batches: { offenses: Offense[]; end: number }[] = [];
  for (const { offense, start, end } of candidates) {
    let batch = batches.find((earlier) => earlier.end < start);
    if (!batch) batches.push((batch = { offenses: [], end }));
    batch.offenses.push(offense);
    batch.end = end;
  }
  return batches.map((batch) => batch.offenses);
}

function extentOf({ fix }: Offense): Range {
  return { start: fix?.edits[0]?.start ?? 0, end: fix?.edits.at(-1)?.end ?? 0 };
}
