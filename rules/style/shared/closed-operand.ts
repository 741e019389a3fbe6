import {
  argumentsRange,
  isCall,
  isCommand,
  operandText,
  span,
  textOf,
  type Precedence,
} from "../../../src/lint/index.js";
import type { Node, Tree } from "../../../src/syntax/index.js";

/** Like `operandText`, but `a b` becomes `a(b)` rather than `(a b)`. */
export function closedOperand(node: Node, required: Precedence, tree: Tree): string {
  const list = isCall(node, null, { block: false }) && isCommand(node) && argumentsRange(node);
  if (!list) return operandText(node, required, tree);
  return `${textOf(span(node, node.name), tree)}(${textOf(list, tree)})`;
}
