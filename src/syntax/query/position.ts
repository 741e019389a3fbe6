import type { Call, Node, Super, Yield } from "../index.js";
import { withParentheses } from "./bodies.js";
import { isCall, isCommand, isSetter } from "./calls.js";
import { ASSIGNMENT_KINDS, isKind } from "./kinds.js";

/** What holds the node, looking through a list of statements: the `if` for a statement in it. */
export function ownerOf(node: Node): Node | null {
  return node.parent?.kind === "body" ? node.parent.parent : node.parent;
}

/** The condition of an `if`, `unless`, ternary, `while` or `until`, with or without parentheses. */
export function isCondition(node: Node): boolean {
  const outer = withParentheses(node);
  return isKind(outer.parent, ["if", "while"]) && outer.parent.condition === outer;
}

/** Only its truth counts: it is a condition, an operand of one, or is negated. */
export function isTested(node: Node): boolean {
  let outer = withParentheses(node);
  while (
    outer.parent?.kind === "logical" ||
    (outer.parent?.kind === "range" && outer.parent.flipFlop)
  ) {
    outer = withParentheses(outer.parent);
  }
  return isCondition(outer) || isCall(outer.parent, "!");
}

/** An argument of a call, `super` or `yield`; also the right side of an operator or setter. */
export function isArgument(node: Node): boolean {
  const { parent } = node;
  if (parent?.kind === "call") return node !== parent.receiver && node !== parent.block;
  return parent?.kind === "yield" || (parent?.kind === "super" && node !== parent.block);
}

/** `a = b`, `a += b`, `a, b = c`, `a.b = c` or `a[b] = c`. */
export function isAssignment(node: Node | null | undefined): boolean {
  return isKind(node, ASSIGNMENT_KINDS) || (isSetter(node) && node.equals !== null);
}

/** The right side of any assignment; null for other nodes. */
export function assignedValue(node: Node | null | undefined): Node | null {
  if (isKind(node, ASSIGNMENT_KINDS)) return node.value;
  return isSetter(node) && node.equals ? (node.arguments.at(-1) ?? null) : null;
}

/** A call being written to, as `a.b` in `a.b += 1`. Few fixes may touch one. */
export function isTarget(node: Node): boolean {
  const { parent } = node;
  if (parent?.kind === "targets") return true;
  if (parent?.kind === "splat") return parent.parent?.kind === "targets";
  return parent !== null && "target" in parent && parent.target === node;
}

/** Whether it stands in a list of statements, where there is room for more of them, or none. */
export function isPlainStatement(node: Node): boolean {
  if (node.parent?.kind !== "body") return false;
  const owner = ownerOf(node);
  const outer = owner?.kind === "else" ? owner.parent : owner;
  if (isKind(outer, ["if", "while"])) return outer.form === "block" || outer.form === "elsif";
  if (outer?.kind === "def") return !outer.equals;
  return !isKind(outer, ["parentheses", "interpolation"]);
}

/** The command whose first argument starts with the node: `puts a.b` for `a`. */
export function commandOpenedBy(node: Node): Call | Super | Yield | null {
  let argument = node;
  while (argument.parent?.start === node.start) argument = argument.parent;
  const call = argument.parent;
  if (!isKind(call, ["call", "super", "yield"]) || !isCommand(call)) return null;
  return call.arguments[0] === argument ? call : null;
}
