import { findAll, isBlockOf, isKind } from "../../../src/lint/index.js";
import type { Body, Node } from "../../../src/syntax/index.js";

const METHOD_DEFINERS = ["define_method", "define_singleton_method"];

/** The block of `-> {}` or `lambda {}`. A `return` in it leaves only the block. */
export function isLambdaBody(node: Node): boolean {
  return node.kind === "block" && (node.parent?.kind === "lambda" || isBlockOf(node, "lambda"));
}

/** Whether a `return` inside the node goes no further than the node. */
export function catchesReturn(node: Node): boolean {
  return node.kind === "def" || isLambdaBody(node) || isBlockOf(node, METHOD_DEFINERS);
}

/** The `next`, `break` and `redo` that belong to the loop or block with this body. */
export function jumpsOf(body: Body): Node[] {
  return findAll(body, ["next", "break", "redo"], (node) =>
    isKind(node, ["block", "while", "for"]),
  );
}
