import type { Hit } from "../reference/rubocop.js";

export interface Score {
  agreed: number;
  /** Only we report these. */
  extra: Hit[];
  /** Only the reference reports these. */
  missed: Hit[];
}

/** Pairs the hits of one rule by file, line and column, where `isSame` agrees. */
export function score(
  ours: readonly Hit[],
  theirs: readonly Hit[],
  isSame: (our: Hit, their: Hit) => boolean = () => true,
): Score {
  const unpaired = new Map<string, Hit[]>();
  for (const hit of theirs)
    unpaired.set(placeOf(hit), [...(unpaired.get(placeOf(hit)) ?? []), hit]);
  const extra = ours.filter((our) => {
    const candidates = unpaired.get(placeOf(our)) ?? [];
    const index = candidates.findIndex((their) => isSame(our, their));
    if (index >= 0) candidates.splice(index, 1);
    return index < 0;
  });
  return { agreed: ours.length - extra.length, extra, missed: [...unpaired.values()].flat() };
}

export function total(scores: readonly Score[]): Score {
  return {
    agreed: scores.reduce((sum, { agreed }) => sum + agreed, 0),
    extra: scores.flatMap(({ extra }) => extra),
    missed: scores.flatMap(({ missed }) => missed),
  };
}

export function referenceHits({ agreed, missed }: Score): number {
  return agreed + missed.length;
}

export function precision({ agreed, extra }: Score): number {
  return percent(agreed, agreed + extra.length);
}

export function recall(score: Score): number {
  return percent(score.agreed, referenceHits(score));
}

export function placeOf({ file, line, column }: Hit): string {
  return `${file}:${line}:${column}`;
}

/** Our message has the figure as its first number; RuboCop's ends in `figure/limit]`. */
export function isSameFigure(our: Hit, their: Hit): boolean {
  const ours = Number(/\b\d+(?:\.\d+)?\b/.exec(our.message.replace(/`.*?`/g, ""))?.[0]);
  const theirs = Number(/([\d.e+]+)\/0\]/.exec(their.message)?.[1]);
  // RuboCop prints four significant digits of an ABC size, and rounds a half to even.
  const lastDigit =
    our.rule === "Metrics/AbcSize" && ours >= 100 ? 10 ** Math.floor(Math.log10(ours) - 3) : 0;
  return Math.abs(ours - theirs) <= lastDigit / 2 + 1e-9;
}

function percent(part: number, whole: number): number {
  return whole === 0 ? 100 : (100 * part) / whole;
}
