import type { Node, NodeOf } from "../index.js";
import { isBlockOf } from "./calls.js";
import { isKind } from "./kinds.js";
import { METHOD_DEFINERS } from "./methods.js";
import { findAll } from "./search.js";

/** Whether a `return` inside the node goes no further than the node. */
export function catchesReturn(node: Node): boolean {
  if (node.kind !== "block") return node.kind === "def";
  return (
    node.parent?.kind === "lambda" || isBlockOf(node, "lambda") || isBlockOf(node, METHOD_DEFINERS)
  );
}

/** The `next`, `break` and `redo` within `root`, apart from those of the loops and blocks in it. */
export function jumpsOf(root: Node): NodeOf<"next" | "break" | "redo">[] {
  return findAll(root, ["next", "break", "redo"], (node) =>
    isKind(node, ["block", "while", "for"]),
  );
}

export function isJump(node: Node | null): boolean {
  return node?.kind === "return" || node?.kind === "break" || node?.kind === "next";
}
