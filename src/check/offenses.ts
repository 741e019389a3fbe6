import type { RubySyntaxError } from "../format/errors.js";
import { toTreeText, type ParsedSource } from "../format/source.js";
import { createOffense } from "../lint/location.js";
import type { Edit, Offense } from "../lint/offense.js";
import { narrowRows, sideOf, type Preview } from "../lint/preview.js";
import { Lines, type Position } from "../syntax/index.js";
import { FORMAT_RULE, SYNTAX_RULE } from "./catalogue.js";
import { firstChangeOf } from "./preview.js";

/** About as much of the wanted text as a message quotes. */
const QUOTED_LENGTH = 100;
/** Fewer than a preview has of one change, so that a cut is known to be one. */
const QUOTED_LINES = 4;

export function syntaxOffense(input: string, { message, start, end }: RubySyntaxError): Offense {
  const text = toTreeText(input);
  const lines = new Lines(text);
  const offsetOf = ({ line, column }: Position): number => lines.startOf(line) + column;
  const range = { start: offsetOf(start), end: offsetOf(end) };
  return createOffense(SYNTAX_RULE, range, message, { text, lines });
}

/** At the first line that differs, from the first character that does. */
export function formatOffense({ tree }: ParsedSource, formatted: string): Offense {
  const edit = differenceOf(tree.text, toTreeText(formatted));
  const start = edit?.start ?? 0;
  const range = { start, end: tree.lines.endOf(tree.lines.lineOf(start)) };
  const message = edit
    ? `The file is not formatted; ${describeWanted(firstChangeOf(tree, edit))}.`
    : "The file's line ends are not those that `endOfLine` asks for.";
  return createOffense(FORMAT_RULE, range, message, tree, {
    edits: edit ? [edit] : [],
    safe: true,
  });
}

/** What the first change asks for, in words where the text alone would not show it. */
function describeWanted({ rows }: Preview): string {
  const [old, wanted] = [sideOf(rows, "-"), sideOf(rows, "+")];
  const [was = "", first = ""] = [old[0], wanted[0]];
  if (rows.length === 0) return "it should end with one line break";
  if (old.length === 0 && first === "") return "a blank line is missing here";
  if (old.length > 0 && was.trim() === "") {
    return wanted[0] === "" ? "this blank line should be empty" : "this blank line should go";
  }
  if (wanted.length === 0) return `\`${was.trim()}\` should not stand here`;
  if (was.trim() === first.trim()) {
    const indent = first.length - first.trimStart().length;
    const change = was.trimEnd() === first ? "with no space after it" : `indented by ${indent}`;
    return `this line should be ${quote(rows, 1)}, ${change}`;
  }
  if (first === "") return "a blank line is missing here";
  return `${old.length > 1 ? "these lines" : "this line"} should be ${quote(rows, wanted.length)}`;
}

/** Up to `count` of the wanted lines, on one line. */
function quote(rows: readonly string[], count: number): string {
  const [first = "", ...others] = sideOf(narrowRows(rows, QUOTED_LENGTH), "+").slice(0, count);
  let text = first.trim();
  for (const [index, line] of others.entries()) {
    const isFull = index + 1 === QUOTED_LINES || text.length + line.trim().length > QUOTED_LENGTH;
    if (isFull) return `\`${text} ⏎ …\``;
    text += ` ⏎ ${line.trim()}`;
  }
  return `\`${text.trimEnd()}\``;
}

/** One edit, from the first difference to the last. */
function differenceOf(before: string, after: string): Edit | null {
  if (before === after) return null;
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before[start] === after[start]) start++;
  if (isInsideCharacter(before, start)) start--;
  let tail = 0;
  while (tail < shorter - start && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  if (isInsideCharacter(before, before.length - tail)) tail--;
  return { start, end: before.length - tail, text: after.slice(start, after.length - tail) };
}

function isInsideCharacter(text: string, offset: number): boolean {
  return (text.codePointAt(offset - 1) ?? 0) > 0xffff;
}
