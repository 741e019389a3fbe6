import { COMPARISON_METHODS, isCall, isStaticLiteral } from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";

const PURE_OPERATORS = new Set([...COMPARISON_METHODS, "*", "!", "<=>"]);

/** A constant, or literals and simple operations on them: the same value on every run. */
export function isFixedValue(node: Node): boolean {
  return node.kind === "constant" || isStaticLiteral(node, isPureOperation);
}

function isPureOperation(node: Node): boolean {
  return node.kind === "logical" || isCall(node, PURE_OPERATORS, { receiver: true });
}
