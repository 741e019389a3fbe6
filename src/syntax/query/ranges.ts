import type { Comment, Heredoc, Range } from "../nodes/index.js";
import type { Tree } from "../tree.js";

const inOpeningOrder = new WeakMap<readonly Heredoc[], Heredoc[]>();

/** From the start of one node, token or range to the end of another. */
export function span(first: Range, last: Range): Range {
  return { start: first.start, end: last.end };
}

/** What lies between two nodes, tokens or ranges. */
export function between(first: Range, last: Range): Range {
  return { start: first.end, end: last.start };
}

export function contains(outer: Range, inner: Range): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** An empty range overlaps only what reaches past it on both sides. */
export function overlaps(one: Range, other: Range): boolean {
  return one.start < other.end && other.start < one.end;
}

export function textOf(range: Range, tree: Tree): string {
  return tree.text.slice(range.start, range.end);
}

export function isSingleLine(range: Range, tree: Tree): boolean {
  return range.end <= tree.lines.endOf(tree.lines.lineOf(range.start));
}

/** The lines that the range touches, with the last one's line end. */
export function wholeLines(range: Range, { lines }: Tree): Range {
  return {
    start: lines.startOf(lines.lineOf(range.start)),
    end: lines.startOf(lines.lineOf(range.end) + 1),
  };
}

/** The white space that starts the range's first line. */
export function indentationOf(range: Range, { lines }: Tree): string {
  return /^[ \t]*/.exec(lines.textOf(lines.lineOf(range.start)))?.[0] ?? "";
}

/** The comments that lie in the range, wholly or in part. */
export function commentsIn(range: Range, { comments }: Tree): Comment[] {
  const first = firstIndex(comments, (comment) => comment.end > range.start);
  const last = firstIndex(comments, (comment) => comment.start >= range.end);
  return comments.slice(first, last);
}

/** The heredocs opened in the range. Their contents may lie below it. */
export function heredocsIn(range: Range, { heredocs }: Tree): Heredoc[] {
  if (heredocs.length === 0) return [];
  const sorted = inOpeningOrder.get(heredocs) ?? heredocs.toSorted((a, b) => a.start - b.start);
  inOpeningOrder.set(heredocs, sorted);
  return sorted
    .slice(firstFrom(sorted, range.start), firstFrom(sorted, range.end))
    .filter(({ end }) => end <= range.end)
    .sort((a, b) => a.content.start - b.content.start);
}

/** The index of the first of the sorted ranges that starts at or after the offset. */
export function firstFrom(ranges: readonly Range[], offset: number): number {
  return firstIndex(ranges, ({ start }) => start >= offset);
}

/** Binary search, for a test that fails up to some item and passes from there on. */
export function firstIndex<T>(items: readonly T[], test: (item: T) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    const item = items[middle];
    if (item !== undefined && test(item)) high = middle;
    else low = middle + 1;
  }
  return low;
}
