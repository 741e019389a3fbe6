import type { RubySyntaxError } from "../format/errors.js";
import { toTreeText, type ParsedSource } from "../format/source.js";
import { createOffense } from "../lint/location.js";
import type { Edit, Offense } from "../lint/offense.js";
import { Lines, type Position } from "../syntax/index.js";
import { FORMAT_RULE, SYNTAX_RULE } from "./catalogue.js";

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
    ? "The file is not formatted; this is the first line that differs."
    : "The file's line ends are not those that `endOfLine` asks for.";
  return createOffense(FORMAT_RULE, range, message, tree, {
    edits: edit ? [edit] : [],
    safe: true,
  });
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
