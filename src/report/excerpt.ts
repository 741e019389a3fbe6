import type { Offense } from "../lint/offense.js";
import { printable } from "./escape.js";

/** An offense's first line in three printable parts. */
export interface Excerpt {
  before: string;
  marked: string;
  after: string;
}

const CUT = "…";

/** A huge line can have thousands of offenses, which come one after another. */
let previous: { line: string; characters: string | string[] } | undefined;

/** A line of more than `width` characters is cut down to about that, around the offense. */
export function excerptOf({ sourceLine, location }: Offense, width: number): Excerpt {
  const start = location.column - 1;
  const characters = charactersOf(sourceLine);
  const isWhole = characters.length <= width || start + location.length <= width;
  const from = isWhole ? 0 : Math.max(0, start - Math.floor(width / 3));
  const to = from + width;
  const end = Math.min(start + location.length, to);
  const show = (first: number, last: number): string =>
    printable([characters.slice(first, last)].flat().join("").replaceAll("\t", "  "));
  return {
    before: (from > 0 ? CUT : "") + show(from, start),
    marked: show(start, end),
    after: show(end, to) + (to < characters.length ? CUT : ""),
  };
}

/** The line itself, where each of its characters is one code unit. */
function charactersOf(line: string): string | string[] {
  if (previous?.line !== line) {
    previous = { line, characters: /[\ud800-\udbff]/.test(line) ? Array.from(line) : line };
  }
  return previous.characters;
}
