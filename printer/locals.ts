import type { Node } from "../src/syntax/index.js";
import { covers } from "./ranges.js";
import { contains, isAssignment } from "./shapes.js";

const NAMED_GROUP = /\(\?<(\w+)>/g;

export function containsAssignment(node: Node): boolean {
  return contains(node, isAssignment);
}

/**
 * A name is a local only after its first write in the text: `x = 1 if x` reads a new local where
 * `if x; x = 1; end` calls a method. So two such parts must not change places.
 */
export function dependsOnOrder(first: Node, second: Node): boolean {
  return mentionsAny(second, declaredIn(first)) || mentionsAny(first, declaredIn(second));
}

/** The locals that come to life in the node and outlive it. */
function declaredIn(root: Node): string[] {
  const names: string[] = [];
  contains(root, (node) => {
    if (node.kind === "variableTarget" && node.variable?.declaration === node) {
      if (!covers(root, node.variable.scope) || node.variable.scope.kind === "program") {
        names.push(node.name.text);
      }
    } else if (node.kind === "call" && node.method === "=~" && node.receiver?.kind === "regexp") {
      const source = node.receiver.parts.map((part) => (part.kind === "text" ? part.raw : ""));
      for (const [, name] of source.join("").matchAll(NAMED_GROUP)) names.push(name ?? "");
    }
    return false;
  });
  return names;
}

function mentionsAny(root: Node, names: readonly string[]): boolean {
  if (names.length === 0) return false;
  const wanted = new Set(names);
  return contains(root, (node) => {
    const isName = node.kind === "local" || node.kind === "variableTarget" || isImplicitCall(node);
    return isName && "name" in node && wanted.has(node.name?.text ?? "");
  });
}

/** With a local `a`, not only `a` but also `a -1` and `a [0]` mean something else. */
function isImplicitCall(node: Node): boolean {
  return node.kind === "call" && !node.receiver && !node.open;
}
