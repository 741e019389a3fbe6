import type { Node } from "../index.js";
import { isSetter } from "./calls.js";
import { ASSIGNMENT_KINDS, isKind } from "./kinds.js";
import { findNode } from "./search.js";

/** Methods of the core classes that only read. */
const READERS = /^(?:to_(?:s|sym|i|f)|[lr]?strip|chomp|(?:down|up)case|size|length|last|class)$/;

/**
 * Whether it may show if the code runs once more, once less or at another time. Predicates,
 * operators and plain readers are taken to change nothing; any other method may.
 */
export function mayHaveEffect(code: Node): boolean {
  return findNode(code, isEffectful) !== null;
}

function isEffectful(node: Node): boolean {
  if (node.kind !== "call") {
    return isKind(node, ASSIGNMENT_KINDS) || isKind(node, ["yield", "super", "shell"]);
  }
  if (node.form !== "method") return isSetter(node) || node.method === "<<";
  return !node.method.endsWith("?") && !READERS.test(node.method);
}
