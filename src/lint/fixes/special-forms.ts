import { walk, type Node, type Tree } from "../../syntax/index.js";
import { isTested } from "../../syntax/query/position.js";

const counts = new WeakMap<Tree, number>();

/**
 * Counts the code that has a special meaning only because of where it stands: a range or regexp as
 * a condition, and `begin … end` before `while`. A fix that uncovers such code makes one by accident.
 */
export function countSpecialForms(tree: Tree): number {
  const known = counts.get(tree);
  if (known !== undefined) return known;
  let count = 0;
  walk(tree.program, (node) => {
    if (isSpecialForm(node)) count++;
  });
  counts.set(tree, count);
  return count;
}

function isSpecialForm(node: Node): boolean {
  switch (node.kind) {
    case "range":
      return node.flipFlop;
    case "regexp":
      return isTested(node);
    case "while":
      return node.postTest;
    default:
      return false;
  }
}
