import { walk, type Comment, type Node, type Range, type Tree } from "../syntax/index.js";
import { isClause } from "../syntax/query/bodies.js";
import { disables, signedNames, type Directive } from "../syntax/query/directives.js";
import { commentsIn, contains, firstIndex } from "../syntax/query/ranges.js";
import { answersTo, type Rule } from "./rule.js";

/** Turns a rule or department off or on for some lines. Of two that meet, the later one wins. */
interface Switch {
  name: string;
  off: boolean;
  first: number;
  last: number;
}

/** Answers whether a directive silences a rule on any line of a range. */
export function silencer(
  tree: Tree,
  directives: readonly Directive[],
): (rule: Rule, range: Range) => boolean {
  const { lines } = tree;
  let switches: Switch[] | undefined;
  const silentLines = new Map<Rule, Uint8Array>();
  return (rule, range) => {
    if (directives.length === 0) return false;
    let silent = silentLines.get(rule);
    if (!silent) {
      silentLines.set(rule, (silent = new Uint8Array(lines.count + 1)));
      for (const { name, off, first, last } of (switches ??= readSwitches(tree, directives))) {
        if (isNamed(rule, name)) silent.fill(Number(off), first, last + 1);
      }
    }
    const last = lines.lineOf(Math.max(range.start, range.end - 1));
    return silent.subarray(lines.lineOf(range.start), last + 1).includes(1);
  };
}

/** RuboCop also takes a name without its department. */
function isNamed(rule: Rule, name: string): boolean {
  return name === "all" || answersTo(rule, name) || rule.name.endsWith(`/${name}`);
}

function readSwitches(tree: Tree, directives: readonly Directive[]): Switch[] {
  const switches: Switch[] = [];
  const pushes: number[] = [];
  for (const directive of directives) {
    const { comment, mode } = directive;
    const line = tree.lines.lineOf(comment.start);
    if (comment.ownLine && mode.text === "push") pushes.push(switches.length);
    if (comment.ownLine && mode.text === "pop") {
      for (const open of switches.slice(pushes.pop() ?? switches.length)) {
        open.last = Math.min(open.last, line);
      }
    }
    const reach = reachOf(directive, line, tree);
    if (!reach) continue;
    for (const { name, off } of signedNames(directive)) switches.push({ name, off, ...reach });
  }
  return switches;
}

function reachOf(
  directive: Directive,
  line: number,
  tree: Tree,
): Pick<Switch, "first" | "last"> | null {
  const { comment, mode } = directive;
  const isDisabling = disables(directive);
  if (!comment.ownLine) {
    return isDisabling ? { first: firstSpreadLine(comment, tree), last: line } : null;
  }
  if (mode.text.endsWith("next")) return linesOfNextNode(line + 1, tree);
  // The printer moves a comment that trails `call(` down to a line of its own.
  const wasTrailing = isDisabling && tree.lines.textOf(line - 1).endsWith("(");
  return { first: wasTrailing ? firstSpreadLine(comment, tree) : line, last: tree.lines.count };
}

/**
 * The printer may have spread the line of a trailing directive over several, and it leaves the
 * comment on the last. So the directive reaches back to the start of its statement, though not past
 * a comment or blank line, which the printer would not have put there.
 */
function firstSpreadLine(comment: Comment, tree: Tree): number {
  const { lines } = tree;
  const first = lines.lineOf(statementBefore(comment, tree).start);
  let line = lines.lineOf(comment.start);
  while (line > first && !endsSpread(line - 1, tree)) line--;
  return line;
}

function endsSpread(line: number, tree: Tree): boolean {
  const range = { start: tree.lines.startOf(line), end: tree.lines.endOf(line) };
  if (commentsIn(range, tree).length > 0) return true;
  if (tree.lines.textOf(line).trim() !== "") return false;
  return !tree.heredocs.some(({ content }) => contains(content, range));
}

/** The outermost statement that ends on the comment's line, or else the innermost around it. */
function statementBefore(comment: Comment, { program, lines }: Tree): Range {
  const lineStart = lines.startOf(lines.lineOf(comment.start));
  let statement: Range = comment;
  let node: Node | undefined = program.body;
  while (node) {
    const { children }: Node = node;
    const child: Node | undefined =
      children[firstIndex(children, ({ start }) => start >= comment.start) - 1];
    if (!child || child.end <= lineStart) break;
    if (startsLine(child)) statement = child;
    if (child.end <= comment.start && (statement === child || !isUnclosed(child))) break;
    node = child;
  }
  return statement;
}

/** It has no closing token, so a comment after its last statement is still within it. */
function isUnclosed(node: Node): boolean {
  return node.kind === "body" || isClause(node);
}

/** `when 1 then a` is one line that the printer makes two. */
function startsLine(node: Node): boolean {
  const { kind, parent } = node;
  if (kind === "when" || kind === "in" || kind === "rescue") {
    return node.body.statements.length <= 1;
  }
  return parent?.kind === "body" && parent.parent?.kind !== "parentheses";
}

/** For `disable-next`: all of the largest node that starts below, with only comments between. */
function linesOfNextNode(from: number, tree: Tree): Pick<Switch, "first" | "last"> {
  const { lines } = tree;
  let first = from;
  while (/^\s*#/.test(lines.textOf(first))) first++;
  const [start, end] = [lines.startOf(first), lines.endOf(first)];
  let last = first;
  walk(tree.program.body, (node) => {
    const startsHere = node.start >= start && node.start < end && node.kind !== "body";
    if (startsHere) last = Math.max(last, lines.lineOf(node.end));
    return !startsHere && node.start < end && node.end >= start;
  });
  return { first, last };
}
