import type { Body, Node } from "../src/syntax/index.js";
import { isBareNot, isNot } from "../src/syntax/query/index.js";

/** The construct that a body belongs to; for that of an `else`, the one that the `else` is in. */
export function constructOf({ parent }: Body): Node | null {
  return parent?.kind === "else" ? parent.parent : parent;
}

/** Any statement could stand in its place, once printed. */
export function isStatement({ parent }: Node): boolean {
  if (parent?.kind === "rescueModifier") return true;
  if (parent?.kind !== "body") return false;
  const owner = constructOf(parent);
  if (owner?.kind === "if") return owner.form !== "ternary";
  if (owner?.kind === "parentheses") return !holdsExpressionOnly(owner);
  return owner?.kind !== "def" || owner.equals === null;
}

/** `not(a if b)` and `^(a if b)` are syntax errors. */
function holdsExpressionOnly({ parent }: Node): boolean {
  return parent?.kind === "pin" || (isNot(parent) && !isBareNot(parent));
}

/**
 * An argument, element, operand or assigned value. A conditional that changes form there gets
 * parentheses: after `not`, `rescue` or `return`, a bare `if` would be a modifier.
 */
export function isOperand(node: Node): boolean {
  const { parent } = node;
  switch (parent?.kind) {
    case "array":
      return parent.form !== "bare";
    case "call":
      return parent.receiver !== node || parent.form === "binary" || isNot(parent);
    case "assignment":
    case "break":
    case "defined":
    case "logical":
    case "multipleAssignment":
    case "next":
    case "operatorAssignment":
    case "pair":
    case "rescue":
    case "return":
    case "super":
    case "when":
    case "yield":
      return true;
    default:
      return false;
  }
}

/** The `a` of `(a)` and of `call(a)`. */
export function isAloneInParentheses(node: Node): boolean {
  const { parent } = node;
  if (parent?.kind === "body") {
    return parent.statements.length === 1 && parent.parent?.kind === "parentheses";
  }
  if (parent?.kind !== "call" || parent.open?.text !== "(") return false;
  return parent.arguments.length === 1 && parent.arguments[0] === node;
}
