// Calls as the cops see them. To RuboCop `a&.b` is another kind of node than `a.b`, and a block
// holds its call, where in our tree the call holds the block.

import {
  chainedCall,
  isBareNot,
  isCall,
  isNot,
  isSafeNavigation,
  withParentheses,
  type CallShape,
  type Matched,
  type Names,
} from "../../../src/lint/index.js";
import type { Call, Node } from "../../../src/syntax/index.js";

/** A call with neither `&.` nor a block. */
export function isPlainCall(
  node: Node | null | undefined,
  methods: Names | null,
  shape?: CallShape,
): node is Matched<Call> {
  return isCall(node, methods, shape) && !node.block && !isSafeNavigation(node);
}

/** The call without `&.` that has the node as its receiver or as an argument. A block hides it. */
export function copParentCall(node: Call): Call | null {
  return !node.block && isCall(node.parent, null, { safeNavigation: false }) ? node.parent : null;
}

/** The calls that have the node in their receiver or arguments, from the innermost outwards. */
export function callsAround(node: Node): Call[] {
  const calls: Call[] = [];
  for (let child = node; child.parent; child = child.parent) {
    if (child.parent.kind === "call" && child !== child.parent.block) calls.push(child.parent);
  }
  return calls;
}

/** The `!a`, `not a` or `not(a)` around the node. Other parentheses hide it from the cops. */
export function negationOf(node: Node | null): Call | null {
  if (!node) return null;
  const outer = withParentheses(node).parent;
  const negation = outer && isNot(outer) && !isBareNot(outer) ? outer : chainedCall(node);
  return isPlainCall(negation, "!", { arguments: 0 }) ? negation : null;
}
