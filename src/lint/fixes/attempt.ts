import type { Range, Tree } from "../../syntax/index.js";
import type { Offense } from "../offense.js";

export interface Parsed {
  /** The text with the file's own line ends. */
  input: string;
  tree: Tree;
}

/** What speaks against some fixes. */
export interface Objection {
  /** One of these is to blame; if there are none, any of them may be. */
  suspects: readonly Offense[];
  reason: string;
  /** No flag applies such a fix. Any other objection only makes it unsafe. */
  isFinal: boolean;
}

/** Some fixes, applied to a copy of the text. */
export interface Trial<Source> {
  objections: Objection[];
  /** Null in the rare case that Ruby takes the new text and we cannot. */
  open(): Source | null;
}

/** Judges fixes. It takes Prism to do so, which is why it is handed in. */
export interface Examiner<Source> {
  /** Whether the fix is to be withheld, as far as that shows without trying it. */
  rejects(source: Source, offense: Offense): boolean;
  /** The offenses are in source order. Only with `mustBeSafe` is the program's behaviour compared. */
  try(source: Source, offenses: readonly Offense[], mustBeSafe: boolean): Trial<Source>;
}

export interface Attempt<Source> {
  source: Source;
  applied: Offense[];
}

interface Sifted<Source> {
  accepted: Offense[];
  /** That of all the accepted fixes; null if there are none. */
  trial: Trial<Source> | null;
  objections: Map<Offense, Objection>;
}

/** Finding a fix by halving costs parses, so after this many a rule has its others withheld too. */
const MAX_FAILURES = 25;

/** Applies as many fixes as pass and fit side by side. The others wait for the next pass. */
export function applyFixes<Source extends Parsed>(
  source: Source,
  offenses: readonly Offense[],
  examiner: Examiner<Source>,
  mustBeSafe: boolean,
): Attempt<Source> {
  for (const batch of batchesOf(source, offenses, examiner)) {
    const { accepted, trial } = sift(batch, (some) => examiner.try(source, some, mustBeSafe));
    const fixed = trial?.open();
    if (fixed) return { source: fixed, applied: accepted };
  }
  return { source, applied: [] };
}

/** Tries every fix. It takes away those that would do harm, and marks those that prove unsafe. */
export function reviewFixes<Source extends Parsed>(
  source: Source,
  offenses: readonly Offense[],
  examiner: Examiner<Source>,
): Offense[] {
  const reviewed = new Map<Offense, Offense>();
  for (const mustBeSafe of [true, false]) {
    const claimed = offenses.filter(({ fix }) => fix?.safe === mustBeSafe);
    for (const batch of batchesOf(source, claimed, examiner)) {
      const { accepted, objections } = sift(batch, (some) =>
        examiner.try(source, some, mustBeSafe),
      );
      for (const offense of accepted) reviewed.set(offense, offense);
      for (const [offense, { reason, isFinal }] of objections) {
        if (isFinal || !offense.fix) continue;
        reviewed.set(offense, {
          ...offense,
          fix: { ...offense.fix, safe: false, whyUnsafe: reason },
        });
      }
    }
  }
  return offenses.map((one) => reviewed.get(one) ?? (one.fix ? { ...one, fix: null } : one));
}

/** One trial when all is well. Where no one fix is to blame, the batch is halved until one is. */
function sift<Source>(
  batch: readonly Offense[],
  tryFixes: (offenses: readonly Offense[]) => Trial<Source>,
): Sifted<Source> {
  const result: Sifted<Source> = { accepted: [], trial: null, objections: new Map() };
  const failures = new Map<string, number>();
  const add = (candidates: readonly Offense[]): void => {
    const offenses = candidates.filter(({ rule }) => (failures.get(rule) ?? 0) < MAX_FAILURES);
    const [first, second] = offenses;
    if (!first) return;
    const accepted = [...result.accepted, ...offenses].sort(
      (one, other) => extentOf(one).start - extentOf(other).start,
    );
    const trial = tryFixes(accepted);
    const [objection] = trial.objections;
    if (!objection) return void Object.assign(result, { accepted, trial });
    if (!second) {
      result.objections.set(first, objection);
      return void failures.set(first.rule, (failures.get(first.rule) ?? 0) + 1);
    }
    // A fix that changes how other code reads may have brought about the other objections.
    const located = trial.objections.every(({ suspects }) => suspects.length > 0)
      ? trial.objections
      : [];
    const objectionTo = new Map(
      located.flatMap((one) => one.suspects.map((suspect) => [suspect, one])),
    );
    const [cleared, doubted]: [Offense[], Offense[]] = [[], []];
    for (const offense of offenses) {
      const own = objectionTo.get(offense);
      if (own?.suspects.length === 1) result.objections.set(offense, own);
      else (own ? doubted : cleared).push(offense);
    }
    const isNarrowed = cleared.length < offenses.length && doubted.length < offenses.length;
    const half = offenses.length >> 1;
    const groups = isNarrowed
      ? [cleared, doubted]
      : [offenses.slice(0, half), offenses.slice(half)];
    for (const group of groups) add(group);
  };
  add(batch);
  return result;
}

/**
 * Within a batch, fixes are in source order and none touches or lies inside another: both pairs of
 * parentheses in `((a + b)) * c` can go, but not together.
 */
function batchesOf<Source>(
  source: Source,
  offenses: readonly Offense[],
  examiner: Examiner<Source>,
): Offense[][] {
  const candidates = offenses
    .filter((offense) => offense.fix && !examiner.rejects(source, offense))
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

/** From the first edit to the last. */
export function extentOf({ fix }: Offense): Range {
  return { start: fix?.edits[0]?.start ?? 0, end: fix?.edits.at(-1)?.end ?? 0 };
}
