// How the cops see blocks. This says what they report, and never whether a fix is safe.

import {
  findAncestor,
  isCall,
  ownerOf,
  soleStatement,
  type Matched,
  type Names,
} from "../../../src/lint/index.js";
import type { Block, Call, Node } from "../../../src/syntax/index.js";

/** A call with a block that reads neither `_1` nor `it`. To the cops its arguments lie in it too. */
export function copTakesForBlockOf(node: Node, methods: Names): node is Matched<Call> {
  return isCall(node, methods, { block: true }) && !node.block?.implicit;
}

/** The block of which the node is the whole body. */
export function blockFilledBy(node: Node): Block | null {
  const owner = ownerOf(node);
  return owner?.kind === "block" && soleStatement(owner) === node ? owner : null;
}

/** The call's own block, or else one in which it stands alone: some cops confuse the two. */
export function blockThatCopSees(call: Call): Block | null {
  return call.block ?? blockFilledBy(call);
}

export function hasLiteralBlock(node: Node): boolean {
  return "block" in node && node.block !== null;
}

/** To the cops, a call's receiver and arguments lie within its block too. */
export function copBlockAround(node: Node): Block | null {
  const owner = findAncestor(node, hasLiteralBlock);
  return owner && "block" in owner ? owner.block : null;
}
