import type { Range } from "vscode-languageserver";

/** Zero when the ranges share a line, one when they are on neighbouring lines. */
export function linesBetween(a: Range, b: Range): number {
  return Math.max(0, a.start.line - lastLineOf(b), b.start.line - lastLineOf(a));
}

/** A range of whole lines ends at the start of the next, which is no part of it. */
function lastLineOf({ start, end }: Range): number {
  return end.character === 0 && end.line > start.line ? end.line - 1 : end.line;
}
