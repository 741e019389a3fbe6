import {
  blockParameterNames,
  hasBlock,
  isCall,
  ownerOf,
  plainArguments,
  soleArgument,
  soleStatement,
  type Matched,
  type Names,
} from "../../../src/lint/index.js";
import type { Call, Node } from "../../../src/syntax/index.js";

/** A call of one of `methods` that has a block or a `&block`, and no other argument. */
export function isIteration(node: Node | null, methods: Names): node is Matched<Call> {
  return isCall(node, methods) && hasBlock(node) && plainArguments(node).length === 0;
}

/** The two sides of `<=>` in a block that holds nothing else, and its two parameters' names. */
export function comparisonOf(call: Call): { left: Node; right: Node; names: string[] } | null {
  const comparison = soleStatement(call.block);
  if (!call.block || call.arguments.length > 0) return null;
  if (!isCall(comparison, "<=>", { receiver: true, safeNavigation: false })) return null;
  const names = blockParameterNames(call.block);
  const right = soleArgument(comparison);
  return right && names?.length === 2 ? { left: comparison.receiver, right, names } : null;
}

/** The call is all that a block without `it` or `_1` holds. The cops leave such a `count` alone. */
export function fillsBlock(call: Call): boolean {
  const owner = ownerOf(call);
  return owner?.kind === "block" && !owner.implicit && soleStatement(owner) === call;
}
