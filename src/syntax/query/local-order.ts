import { walk, type Node, type Variable } from "../index.js";
import { variablesWrittenBy } from "./locals.js";
import { findNode } from "./search.js";

/**
 * A name is a local only after its first write in the text: `a = 1 if a` reads a new local, where
 * `if a; a = 1; end` calls a method. Two such parts must not change places.
 */
export function dependsOnOrder(one: Node, other: Node): boolean {
  return mentionsAny(one, localsDeclaredIn(other)) || mentionsAny(other, localsDeclaredIn(one));
}

/** The locals that are first written in the node, and are still known after it. */
export function localsDeclaredIn(root: Node): string[] {
  const inside = new Set<Node>();
  const declared = new Set<Variable>();
  walk(root, (node) => {
    inside.add(node);
    for (const variable of variablesWrittenBy(node)) {
      if (inside.has(variable.declaration) && !inside.has(variable.scope)) declared.add(variable);
    }
  });
  return Array.from(declared, ({ name }) => name);
}

/** Whether the node reads, writes or calls one of the names in a way that a local would change. */
export function mentionsAny(root: Node, names: readonly string[]): boolean {
  const mentions = (node: Node): boolean =>
    // With a local `a`, not only `a` but also `a -1` and `a [0]` mean something else.
    node.kind === "local" || (node.kind === "call" && !node.receiver && !node.open)
      ? names.includes(node.name.text)
      : variablesWrittenBy(node).some(({ name }) => names.includes(name));
  return names.length > 0 && findNode(root, mentions) !== null;
}
