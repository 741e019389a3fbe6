// This says what the cops report. What a fix may do is for `mayHaveEffect` to say.

import { COMPARISON_METHODS, isCall, isStaticLiteral } from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";

const SIMPLE_OPERATORS = new Set([...COMPARISON_METHODS, "*", "!", "<=>"]);

/** A constant, or literals and simple operations on them. The cops count backticks among them. */
export function copTakesForConstant(node: Node): boolean {
  return node.kind === "constant" || isStaticLiteral(node, isSimpleOperation);
}

function isSimpleOperation(node: Node): boolean {
  return (
    node.kind === "logical" ||
    node.kind === "shell" ||
    isCall(node, SIMPLE_OPERATORS, { receiver: true })
  );
}
