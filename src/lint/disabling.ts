import type { Node, Range, Tree } from "../syntax/index.js";
import { findDirectives } from "../syntax/query/directives.js";
import { countPinnedLines } from "../syntax/query/magic-comments.js";
import type { Edit } from "./offense.js";

const LITERALS = new Set<Node["kind"]>(["string", "symbol", "regexp", "shell", "verbatim"]);

/** What the directives say before the rule's name. */
export interface Wording {
  off: string;
  on: string;
}

export const DISABLE: Wording = { off: "standard:disable", on: "standard:enable" };

/** The directives that silence a rule on one line; none where no comment can do it. */
export function disablingEdits(tree: Tree, rule: string, line: number, wording = DISABLE): Edit[] {
  const trailing = trailingDirective(tree, rule, line, wording);
  return trailing ? [trailing] : surroundingDirectives(tree, rule, line, wording);
}

function trailingDirective(tree: Tree, rule: string, line: number, { off }: Wording): Edit | null {
  const end = tree.lines.endOf(line);
  const comment = tree.comments.find((candidate) => candidate.end === end);
  // On a line of its own, a directive would hold to the end of the file.
  if (comment?.ownLine || tree.lines.textOf(line).trim() === "") return null;
  if (!comment && (isInText(tree, end) || isContinued(tree, line))) return null;
  const directive = findDirectives(tree).find((candidate) => candidate.comment === comment);
  if (!directive) return insert(end, ` # ${off} ${rule}`);
  const last = directive.names.at(-1);
  const isDisabling = ["disable", "todo"].includes(directive.mode.text);
  return last && isDisabling ? insert(last.end, `, ${rule}`) : null;
}

function surroundingDirectives(
  tree: Tree,
  rule: string,
  line: number,
  { off, on }: Wording,
): Edit[] {
  const { lines, text } = tree;
  let first = line;
  while (first > 1 && !takesCommentAbove(tree, first)) first--;
  let next = line + 1;
  while (next <= lines.count && !takesCommentAbove(tree, next)) next++;
  if (first <= countPinnedLines(text)) return [];
  if (tree.program.data && lines.startOf(next) > tree.program.data.start) return [];

  const indent = /^[ \t]*/.exec(lines.textOf(first))?.[0] ?? "";
  const lineEnd = next > lines.count && !text.endsWith("\n") ? "\n" : "";
  return [
    insert(lines.startOf(first), `${indent}# ${off} ${rule}\n`),
    insert(lines.startOf(next), `${lineEnd}${indent}# ${on} ${rule}\n`),
  ];
}

function takesCommentAbove(tree: Tree, line: number): boolean {
  const start = tree.lines.startOf(line);
  const opensHeredocBody = tree.heredocs.some(({ content }) => content.start === start);
  if (opensHeredocBody || isContinued(tree, line - 1)) return false;
  // The line end before it counts, as a literal may close at the very start of the line.
  return !isInText(tree, start - 1) || isEndOfText(tree, start - 1);
}

function isContinued(tree: Tree, line: number): boolean {
  return tree.lines.textOf(line).endsWith("\\");
}

/** Whether a `#` at this line end would be part of a literal, a heredoc, `=begin` or the data. */
function isInText(tree: Tree, offset: number): boolean {
  if (offset >= (tree.program.data?.start ?? Infinity)) return true;
  if (wholeLineTexts(tree).some(({ start, end }) => start <= offset && offset <= end)) return true;
  const holds = ({ start, end }: Range): boolean => start <= offset && offset < end;
  for (let node: Node | undefined = tree.program; node; node = node.children.find(holds)) {
    if (LITERALS.has(node.kind)) return true;
    if (node.kind === "array" && (node.form === "words" || node.form === "symbols")) return true;
  }
  return false;
}

function isEndOfText(tree: Tree, offset: number): boolean {
  return wholeLineTexts(tree).some(({ end }) => end === offset);
}

/** Heredoc bodies and `=begin` blocks, whose last line takes no comment either. */
function wholeLineTexts({ heredocs, comments }: Tree): Range[] {
  return [
    ...heredocs.map(({ content, terminator }) => ({ start: content.start, end: terminator.end })),
    ...comments.filter(({ form }) => form === "block"),
  ];
}

function insert(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}
