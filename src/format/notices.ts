import type { Range } from "../syntax/index.js";
import { contains } from "../syntax/query/ranges.js";
import type { ParsedSource } from "./source.js";

const UNREAD = "This statement could not be read, so it is kept as typed and is not linted.";
const GUARDED = "Formatting would change this statement, so it is kept as typed.";
const COMMENTED =
  "This statement is kept as typed, since a comment in it has no place in the layout. Move the comment above it.";

/** Statements that the printer was given and left as they were, though nobody asked it to. */
export interface Unformatted {
  /** The guard rejected their layout. */
  guarded: readonly Range[];
  /** They hold a comment that no layout has a place for. */
  commented: readonly Range[];
}

/** A sentence for each statement that is not linted or not formatted, starting with its line. */
export function noticesOf(
  { tree, verbatim }: ParsedSource,
  { guarded, commented }: Unformatted = { guarded: [], commented: [] },
): string[] {
  const all = [
    ...verbatim.map((range) => ({ range, reason: UNREAD })),
    ...guarded.map((range) => ({ range, reason: GUARDED })),
    ...commented.map((range) => ({ range, reason: COMMENTED })),
  ].sort(({ range: a }, { range: b }) => a.start - b.start || b.end - a.end);
  let outer: Range | undefined;
  return all.flatMap(({ range, reason }) => {
    const isInside = outer !== undefined && contains(outer, range);
    if (!isInside) outer = range;
    if (isInside && reason !== UNREAD) return [];
    return `Line ${tree.lines.lineOf(range.start)}: ${reason}`;
  });
}
