import type { Comment, Range, Tree } from "../../syntax/index.js";
import { commentsIn, contains, overlaps, textOf } from "../../syntax/query/ranges.js";
import { isAboutNextStatement, isToolComment } from "../../syntax/query/tool-comments.js";
import type { Edit } from "../offense.js";
import { applyEdits } from "./edits.js";

/** `#: as String` is about an expression. Other trailing types are about the statement's head. */
const DECLARES_TYPE = /^#(?::(?!\s*as\b)|\[)/;
const NAME = /[A-Za-z_]\w*/g;
const KEYWORD = /^(?:begin|do|then|if|unless|else|elsif|case|when|while|until|end|nil)$/;

/** Whether the edits of one fix would take a comment that a tool reads away from its code. */
export function partsToolComment(edits: readonly Edit[], tree: Tree): boolean {
  const [first, last] = [edits[0], edits.at(-1)];
  if (!first || !last) return false;
  const { lines } = tree;
  let top = lines.lineOf(first.start);
  while (top > 1 && /^\s*#/.test(lines.textOf(top - 1))) top--;
  const nearby = { start: lines.startOf(top), end: lines.endOf(lines.lineOf(last.end)) };
  return commentsIn(nearby, tree)
    .filter(isToolComment)
    .some((comment) => (comment.ownLine ? partsOwnLine : partsTrailing)(comment, edits, tree));
}

/** The code on its line has to stay there, and gain no company. */
function partsTrailing(comment: Comment, edits: readonly Edit[], tree: Tree): boolean {
  const line = lineOf(comment, tree);
  const code = codeOn(line, tree);
  const joinsLineAbove = ({ start, end, text }: Edit): boolean =>
    end === line.start && !(tree.text.charAt(start - 1) + text || "\n").endsWith("\n");
  const onLine = edits.filter(
    (edit) =>
      edit.start <= comment.end &&
      (edit.end > line.start || edit.start === line.start || joinsLineAbove(edit)),
  );
  const [only] = onLine;
  if (!only) return false;
  if (contains(only, { start: code.start, end: comment.end })) {
    return !only.text.split("\n").some((text) => text.trim() === textOf(code, tree).trim());
  }
  const isMoved = (edit: Edit): boolean =>
    !contains(line, edit) || edit.end > comment.start || edit.text.includes("\n");
  if (onLine.some(isMoved) || (DECLARES_TYPE.test(comment.text) && only.start <= code.start))
    return true;
  return (
    applyEdits(
      textOf({ start: line.start, end: comment.start }, tree),
      onLine,
      line.start,
    ).trim() === ""
  );
}

/** No code may pass it, and the statement that it announces has to stay below it. */
function partsOwnLine(comment: Comment, edits: readonly Edit[], tree: Tree): boolean {
  if (edits.some((edit) => overlaps(edit, comment))) return true;
  const above = edits.filter(({ start }) => start <= comment.start);
  const below = edits.slice(above.length);
  if (movesCode(above, below, tree) || movesCode(below, above, tree)) return true;
  if (!isAboutNextStatement(comment)) return false;
  let next = tree.lines.lineOf(comment.start) + 1;
  while (/^\s*#/.test(tree.lines.textOf(next))) next++;
  const { start } = codeOn({ start: tree.lines.startOf(next), end: tree.lines.endOf(next) }, tree);
  return below.some((edit) => edit.start <= start && start <= edit.end);
}

/** Whether a name that the first edits take away turns up in the others. */
function movesCode(from: readonly Edit[], to: readonly Edit[], tree: Tree): boolean {
  const namesIn = (texts: string[]): string[] =>
    (texts.join(" ").match(NAME) ?? []).filter((name) => !KEYWORD.test(name));
  const taken = new Set(namesIn(from.map((edit) => textOf(edit, tree))));
  return namesIn(to.map(({ text }) => text)).some((name) => taken.has(name));
}

function lineOf({ start, end }: Comment, { lines }: Tree): Range {
  return { start: lines.startOf(lines.lineOf(start)), end };
}

/** Without its indentation. */
function codeOn(line: Range, tree: Tree): Range {
  return { start: line.start + Math.max(textOf(line, tree).search(/\S/), 0), end: line.end };
}
