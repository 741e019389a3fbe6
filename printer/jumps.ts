import type { ArrayLiteral, Break, Next, Node, Return } from "../src/syntax/index.js";
import { isListOnly, soleStatement } from "../src/syntax/query/index.js";
import { align, group, ifBreak, indent, line, softline, type Doc } from "./builders.js";
import type { Context } from "./context.js";
import { printItems, printList } from "./lists.js";

/** Too simple to need parentheses, however long the line. */
const ATOMS = new Set<Node["kind"]>([
  "classVariable",
  "false",
  "float",
  "globalVariable",
  "imaginary",
  "instanceVariable",
  "integer",
  "nil",
  "rational",
  "self",
  "sourceKeyword",
  "true",
]);

/** `return`, `break` and `next`. Values that break get parentheses, or brackets if several. */
export function printJump(node: Return | Break | Next, context: Context): Doc {
  const keyword = node.keyword.text;
  const [first, second] = node.arguments;
  if (!first) return keyword;
  if (second) return printBreakable(keyword, " [", printItems(node.arguments, context), "]");

  const value = withoutParentheses(first, context);
  if (value.kind === "parentheses") return [keyword, context.print(value)];
  if (isTuple(value)) {
    const list = printList(value.elements, value, context);
    return group([keyword, " ", ifBreak("["), list, ifBreak("]")]);
  }
  if (isAtom(value) || hasBrackets(value)) return [keyword, " ", context.print(value)];
  if (isListOnly(value)) {
    return group([keyword, " ", align(keyword.length + 1, context.print(value))]);
  }
  return printBreakable(keyword, "(", context.print(value), ")");
}

function printBreakable(keyword: string, open: string, contents: Doc, close: string): Doc {
  return group([keyword, ifBreak(open), indent([line, contents]), softline, ifBreak(close)]);
}

function withoutParentheses(node: Node, { comments }: Context): Node {
  const inner = node.kind === "parentheses" ? soleStatement(node.body) : undefined;
  if (!inner || !(isAtom(inner) || hasBrackets(inner))) return node;
  return comments.has(node.start, inner.start) || comments.has(inner.end, node.end) ? node : inner;
}

function isAtom(node: Node): boolean {
  return ATOMS.has(node.kind) || (node.kind === "constant" && !node.operator);
}

function hasBrackets(node: Node): boolean {
  return node.kind === "array" && node.form === "brackets";
}

/** `return [a, b]` is `return a, b`. */
function isTuple(node: Node): node is ArrayLiteral & { form: "brackets" } {
  return node.kind === "array" && node.form === "brackets" && node.elements.length > 1;
}
