import type { Comment, Node, Range, Tree } from "../src/syntax/index.js";
import { contains, firstFrom, isClause, isCommand } from "../src/syntax/query/index.js";
import { isToolComment } from "../src/syntax/query/tool-comments.js";
import { constructOf } from "./positions.js";

const HEADERS = new Set<Node["kind"]>([
  "begin",
  "case",
  "caseIn",
  "class",
  "def",
  "for",
  "in",
  "module",
  "rescue",
  "singletonClass",
  "when",
]);

/** What may stand between the last expression on a line and its comment. */
const LINE_END = /^[ \t,;]*(?:then|do|if|unless|while|until|and|or|[-+*/%&|^<>=!~]+)?[ \t;]*$/;

/** When they break, a bracket or an `end` comes between their last part and its comment. */
const GAIN_A_CLOSER = new Set<Node["kind"]>([
  "arrayPattern",
  "break",
  "defined",
  "hashPattern",
  "next",
  "parameters",
  "rescueModifier",
  "return",
  "yield",
]);

/**
 * A tool reads a comment at the end of a line as being about that line. So the code before it is
 * held on the line, however long: whole statements, a header, or else the last part of a list.
 */
export class HeldLines {
  private readonly ranges: Range[] = [];

  constructor(tree: Tree) {
    for (const comment of tree.comments) {
      const start = !comment.ownLine && isToolComment(comment) ? heldFrom(comment, tree) : null;
      if (start !== null) this.ranges.push({ start, end: comment.start });
    }
  }

  /** Whether no line may break between the two offsets. */
  covers(start: number, end: number): boolean {
    if (this.ranges.length === 0) return false;
    const range = this.ranges[firstFrom(this.ranges, start + 1) - 1];
    return range !== undefined && contains(range, { start, end });
  }
}

function heldFrom(comment: Comment, { program, lines, text }: Tree): number | null {
  const line = { start: lines.startOf(lines.lineOf(comment.start)), end: comment.start };
  const [owner, last] = lastOnLine(program.body, line);
  if (last && owner.kind === "body" && last.start >= line.start) {
    if (owner.end === last.end && isTernary(constructOf(owner))) return null;
    return endsLine(last, line, text) ? startOfStatements(owner, line) : null;
  }
  if (owner.start >= line.start && (hasHeader(owner) || opensAtEnd(owner, line, text))) {
    return startOfLeadIn(owner, line);
  }
  if (owner.kind === "block") return startOfLeadIn(owner.parent ?? owner, line);
  return last && endsLine(last, line, text) && !gainsCloser(last)
    ? startOfLeadIn(last, line)
    : null;
}

/** The largest expression or link of a chain that ends the line and lies on it, and its parent. */
function lastOnLine(root: Node, line: Range): [owner: Node, last: Node | null] {
  for (let owner = root; ;) {
    const { children } = owner;
    const index = firstFrom(children, line.end) - 1;
    // An empty body sits at the end of its header.
    const child =
      children[index]?.start === children[index]?.end ? children[index - 1] : children[index];
    if (!child || child.end <= line.start) return [owner, null];
    const isWhole = contains(line, { start: startOfLink(child, line), end: child.end });
    if (isWhole && !isOpenSection(child)) return [owner, child];
    owner = child;
  }
}

/** No token closes it, so a comment after its last statement is still its own. */
export function isOpenSection(node: Node): boolean {
  return node.kind === "body" || isClause(node) || (node.kind === "if" && node.form === "elsif");
}

/** For a call whose receiver starts on an earlier line, the start of its name. */
function startOfLink(node: Node, line: Range): number {
  const isContinued = node.kind === "call" && node.operator && node.start < line.start;
  return isContinued ? node.name.start : node.start;
}

function endsLine(node: Node, line: Range, text: string): boolean {
  return LINE_END.test(text.slice(node.end, line.end));
}

/** `a; b`, and `when a then b`. */
function startOfStatements(body: Node, line: Range): number {
  const first = body.children[firstFrom(body.children, line.start)] ?? body;
  const { parent } = body;
  const followsThen =
    first === body.children[0] &&
    parent !== null &&
    parent.start >= line.start &&
    ["if", "in", "rescue", "when"].includes(parent.kind);
  return followsThen ? startOfLeadIn(parent, line) : first.start;
}

function hasHeader(node: Node): boolean {
  if (node.kind !== "if" && node.kind !== "while") return HEADERS.has(node.kind);
  return node.form !== "modifier" && !isTernary(node);
}

function isTernary(node: Node | null): boolean {
  return node?.kind === "if" && node.form === "ternary";
}

/** `call( # …`, `[ # …` and `{ # …`. */
function opensAtEnd(node: Node, line: Range, text: string): boolean {
  const isBraced = node.kind === "hash" && node.braces;
  const open = node.kind === "call" || node.kind === "array" ? node.open : null;
  const end = isBraced ? node.start + 1 : open?.end;
  return end !== undefined && end <= line.end && text.slice(end, line.end).trim() === "";
}

/** With what leads up to the node on its line, as `total =` and `scope :paid,` do. */
function startOfLeadIn(node: Node, line: Range): number {
  let outer = node;
  while (outer.parent && outer.parent.start >= line.start && leadsUpTo(outer.parent, outer)) {
    outer = outer.parent;
  }
  const start = startOfLink(outer, line);
  return start >= line.start ? start : line.end;
}

function leadsUpTo(parent: Node, child: Node): boolean {
  switch (parent.kind) {
    case "assignment":
    case "multipleAssignment":
    case "operatorAssignment":
    case "pair":
      return parent.value === child;
    case "hash":
      return !parent.braces && parent.elements.at(-1) === child;
    case "call":
      if (parent.receiver === child) return parent.form === "method";
      return (isCommand(parent) || parent.equals !== null) && parent.arguments.at(-1) === child;
    default:
      return false;
  }
}

function gainsCloser(node: Node): boolean {
  for (let outer = node.parent; outer?.end === node.end; outer = outer.parent) {
    if (outer.kind === "body") return isTernary(constructOf(outer));
    if (GAIN_A_CLOSER.has(outer.kind)) return true;
  }
  return false;
}
