import type { Tree } from "../../syntax/index.js";
import { textOf } from "../../syntax/query/ranges.js";
import { Shift } from "../../syntax/shift.js";
import type { Edit } from "../offense.js";

/** Clears the white space that removals left at the end of a line, with the line if that was all. */
export function clearLeftovers(before: Tree, edits: readonly Edit[], after: Tree): Edit[] {
  const shift = new Shift(edits);
  const { lines, text } = after;
  const leftovers = new Map<number, Edit>();
  for (const edit of edits) {
    const removed = textOf(edit, before);
    if (edit.text !== "" || removed.endsWith("\n") || removed.trim() === "") continue;
    const at = shift.endOf(edit);
    const line = lines.lineOf(at);
    const end = lines.startOf(line) + lines.textOf(line).trimEnd().length;
    if (at < end) continue;
    const isEmpty = end === lines.startOf(line);
    const leftover = {
      start: end,
      end: isEmpty ? lines.startOf(line + 1) : lines.endOf(line),
      text: "",
    };
    if (text.slice(leftover.start, leftover.end) !== "") leftovers.set(line, leftover);
  }
  return [...leftovers.values()];
}
