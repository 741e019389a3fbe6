// How the cops see blocks. This says what they report, and never whether a fix is safe.

import {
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

/** The call's own block, or else one in which it stands alone: some cops confuse the two. */
export function blockThatCopSees(call: Call): Block | null {
  const owner = ownerOf(call);
  return call.block ?? (owner?.kind === "block" && soleStatement(owner) === call ? owner : null);
}
