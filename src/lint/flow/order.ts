import { walk, type Node } from "../../syntax/index.js";

/** Like `walk`, but a trailing `if` or `while` has its condition visited first, as it runs first. */
export function walkAsRun(
  root: Node,
  enter: (node: Node) => void,
  leave: (node: Node) => void,
): void {
  const visit = (node: Node): boolean => {
    enter(node);
    const { kind } = node;
    if ((kind !== "if" && kind !== "while") || node.form !== "modifier") return true;
    if (kind === "while" && node.postTest) return true;
    walk(node.condition, visit, leave);
    walk(node.body, visit, leave);
    return false;
  };
  walk(root, visit, leave);
}
