import type { Node } from "../src/syntax/index.js";
import { firstFrom, isClause } from "../src/syntax/query/index.js";

/**
 * Where the comments after a body stop being its own: at the next clause, or where the construct
 * ends.
 */
export function endOfSection(section: Node): number {
  let node = section;
  for (; node.parent; node = node.parent) {
    const { parent } = node;
    const next = nextSibling(node, parent.children);
    if (next) return next.start;
    if (!isClause(parent)) return parent.end;
  }
  return node.end;
}

function nextSibling(node: Node, siblings: readonly Node[]): Node | undefined {
  return siblings[siblings.indexOf(node, firstFrom(siblings, node.start)) + 1];
}
