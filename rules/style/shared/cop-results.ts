import { isKind, resultParts } from "../../../src/lint/index.js";
import type { Node } from "../../../src/syntax/index.js";

/** Like `resultParts`, but the cops do not look into a ternary, `&&`, `||` or a class body. */
export function copResultParts(node: Node): Node[] {
  if (node.kind === "if" && node.form === "ternary") return [];
  return isKind(node, ["logical", "class", "module", "singletonClass"]) ? [] : resultParts(node);
}

/** The node, and all within it whose value may become its value. */
export function copResults(root: Node, partsOf = copResultParts): Node[] {
  const found = [root];
  for (const node of found) for (const part of partsOf(node)) found.push(part);
  return found;
}
