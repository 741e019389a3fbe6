import type { Node } from "../../../src/syntax/index.js";

/** A read of `@a`, or `@a` being written. */
export function isInstanceVariable(node: Node): boolean {
  return (
    node.kind === "instanceVariable" || (node.kind === "variableTarget" && node.form === "instance")
  );
}
