import { branchBodies } from "../../../src/lint/index.js";
import type { Node } from "../../../src/syntax/index.js";

/** The node, and all within it whose value may become its value. */
export function tailPositions(root: Node, partsOf = tailParts): Node[] {
  const found = [root];
  for (const node of found) for (const part of partsOf(node)) found.push(part);
  return found;
}

/** The children that run last, one for each way through the node. */
export function tailParts(node: Node): Node[] {
  switch (node.kind) {
    case "body":
      return node.statements.slice(-1);
    case "parentheses":
      return [node.body];
    case "if":
      return node.form === "ternary" ? [] : branchBodies(node);
    case "case":
    case "caseIn":
      return branchBodies(node);
    case "rescueModifier":
      return [node.value, node.fallback];
    case "def":
    case "block":
    case "begin":
      return [(node.else ?? node).body, ...node.rescues.map(({ body }) => body)];
    default:
      return [];
  }
}
