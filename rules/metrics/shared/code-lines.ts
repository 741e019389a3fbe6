import {
  firstIndex,
  isKind,
  soleStatement,
  span,
  walk,
  type Context,
} from "../../../src/lint/index.js";
import type { Class, Clauses, Module, Node, Range, Tree } from "../../../src/syntax/index.js";

const CODE_LINE = /[ \t\r\f\v]*[^\s#]/y;

/** For each line number, how many lines up to it are neither blank nor a comment. */
function runningTotals({ text, lines }: Tree): Uint32Array {
  const totals = new Uint32Array(lines.count + 2);
  for (let line = 1, total = 0; line < totals.length; line++) {
    CODE_LINE.lastIndex = lines.startOf(line);
    if (CODE_LINE.test(text)) total++;
    totals[line] = total;
  }
  return totals;
}

function countLines(first: number, last: number, { analyze }: Context): number {
  if (last < first) return 0;
  const totals = analyze(runningTotals);
  return (totals[last] ?? 0) - (totals[first - 1] ?? 0);
}

/** The lines of code in a method, block or `class << self`. */
export function bodyLength(owner: Node & Clauses, context: Context): number {
  const { body, rescues, ensure } = owner;
  const first = body.statements[0] ?? rescues[0] ?? ensure;
  if (!first) return 0;
  const last = ensure ?? owner.else ?? rescues.at(-1) ?? body;
  const end = endWithHeredocs(span(first, last), soleStatement(owner), context.tree);
  // The first line is code even within a heredoc, where it may start with `#{`.
  return 1 + countLines(context.lines.lineOf(first.start) + 1, context.lines.lineOf(end), context);
}

/** As RuboCop has it: with a heredoc inside, the `end` or `)` of a lone statement is not counted. */
function endWithHeredocs(code: Range, lone: Node | null, { heredocs }: Tree): number {
  let heredocEnd = 0;
  const from = firstIndex(heredocs, ({ content }) => content.start > code.start);
  for (let index = from; index < heredocs.length; index++) {
    const heredoc = heredocs[index];
    if (!heredoc || heredoc.start >= code.end) break;
    if (heredoc.start >= code.start && heredoc !== lone) heredocEnd = heredoc.terminator.end;
  }
  if (heredocEnd === 0) return code.end;
  return Math.max(heredocEnd, lone ? endOfParts(lone) : code.end);
}

function endOfParts(node: Node): number {
  if ((node.kind === "call" || node.kind === "super" || node.kind === "lambda") && node.block) {
    return endOfParts(node.block);
  }
  return node.children.at(-1)?.end ?? node.end;
}

/** The lines of code in a class or module, without the classes and modules within it. */
export function namespaceLength(node: Class | Module, context: Context): number {
  if (isKind(soleStatement(node), ["class", "module"])) return 0;
  const { lines } = context;
  // A quirk of the cop, kept so that the counts agree: it tests the line below each line that it
  // counts.
  const count = (first: number, last: number): number => countLines(first + 1, last + 1, context);
  let length = 0;
  let next = lines.lineOf(node.start) + 1;
  walk(node, (inner) => {
    if (inner === node || !isKind(inner, ["class", "module"])) return inner.kind !== "def";
    length += count(next, lines.lineOf(inner.start) - 1);
    next = lines.lineOf(inner.end) + 1;
    return false;
  });
  return length + count(next, lines.lineOf(node.end) - 1);
}

/** A cheap test, so that most code need not be counted. */
export function mayExceed(limit: number, node: Node, { lines }: Context): boolean {
  return lines.lineOf(node.end) - lines.lineOf(node.start) >= limit;
}

export function tooLong(subject: string, length: number, limit: number): string {
  return `This ${subject} has ${length} lines of code; the limit is ${limit}.`;
}

/** Ruby for an example: `count` lines between a header and `end`. */
export function exampleOfLength(header: string, count: number): string {
  return [
    header,
    ...Array.from({ length: count }, (_, index) => `  step_${index + 1}`),
    "end",
  ].join("\n");
}
