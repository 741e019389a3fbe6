import { findAll, findNode } from "../../../src/lint/index.js";
import type { Node } from "../../../src/syntax/index.js";

/**
 * A name is a local only after its first write in the text: `a = 1 if a` reads a new local where
 * `if a; a = 1; end` calls a method. Two such parts must not change places.
 */
export function dependsOnOrder(one: Node, other: Node): boolean {
  return mentionsAny(one, localsDeclaredIn(other)) || mentionsAny(other, localsDeclaredIn(one));
}

export function localsDeclaredIn(root: Node): string[] {
  return findAll(root, ["variableTarget"], (node) => node.kind === "block")
    .filter((target) => target.variable?.declaration === target)
    .map(({ name }) => name.text);
}

/** Whether one of the names stands bare in the node, as a local or as a call. */
export function mentionsAny(root: Node, names: readonly string[]): boolean {
  const mentions = (node: Node): boolean =>
    (node.kind === "local" || (node.kind === "call" && !node.receiver && !node.open)) &&
    names.includes(node.name.text);
  return names.length > 0 && findNode(root, mentions) !== null;
}
