import type { Offense } from "../lint/offense.js";
import { printable } from "./escape.js";

/** An offense's first line in three printable parts. */
export interface Excerpt {
  before: string;
  marked: string;
  after: string;
}

const CUT = "…";

/** A line of more than `width` characters is cut down to about that, around the offense. */
export function excerptOf({ sourceLine, location }: Offense, width: number): Excerpt {
  const start = location.column - 1;
  // No character takes more than two code units, so this reaches past all that can be shown.
  const characters = Array.from(sourceLine.slice(0, 2 * (start + width + 1)));
  const isWhole = characters.length <= width || start + location.length <= width;
  const from = isWhole ? 0 : Math.max(0, start - Math.floor(width / 3));
  const to = from + width;
  const end = Math.min(start + location.length, to);
  const show = (first: number, last: number): string =>
    printable(characters.slice(first, last).join("").replaceAll("\t", "  "));
  return {
    before: (from > 0 ? CUT : "") + show(from, start),
    marked: show(start, end),
    after: show(end, to) + (to < characters.length ? CUT : ""),
  };
}
