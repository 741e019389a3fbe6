import type { Call, Node } from "../src/syntax/index.js";

/** A method call that is no command: `a`, `a.b`, `a.b(c)`, with or without a block. */
export function isPlainCall(node: Node | null): node is Call & { form: "method" } {
  if (node?.kind !== "call" || node.form !== "method") return false;
  return node.open !== null || node.arguments.length === 0;
}

/** A plain call with a dot. */
export function isLink(node: Node | null): node is Call & { form: "method"; receiver: Node } {
  return isPlainCall(node) && node.receiver !== null;
}

export function isBinary(node: Node): boolean {
  return node.kind === "logical" || (node.kind === "call" && node.form === "binary");
}
