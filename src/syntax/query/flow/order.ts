import { walk, type Node } from "../../index.js";

/** Like `walk`, but a trailing condition, or the collection of a `for`, comes first, as it runs. */
export function walkAsRun(
  root: Node,
  enter: (node: Node) => void,
  leave: (node: Node) => void,
): void {
  const visit = (node: Node): boolean => {
    enter(node);
    const children = reordered(node);
    if (!children) return true;
    for (const child of children) walk(child, visit, leave);
    return false;
  };
  walk(root, visit, leave);
}

/** Null where the order of the source will do. */
function reordered(node: Node): Node[] | null {
  switch (node.kind) {
    case "if":
      return node.form === "modifier" ? [node.condition, node.body] : null;
    case "while":
      return node.postTest ? null : [node.condition, node.body];
    case "for":
      return [node.collection, node.target, node.body];
    default:
      return null;
  }
}
