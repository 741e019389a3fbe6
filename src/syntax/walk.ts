import type { Node } from "./nodes/index.js";

/**
 * Visits `root` and all below it in source order, without recursion. When `enter` returns false,
 * the node's children are skipped; `leave` is still called for it.
 */
export function walk(
  root: Node,
  enter: (node: Node) => unknown,
  leave?: (node: Node) => void,
): void {
  const path: Node[] = [];
  const resumeAt: number[] = [];
  let parent = root;
  let index = enter(root) === false ? root.children.length : 0;
  for (;;) {
    const { children } = parent;
    const node = index < children.length ? children[index++] : undefined;
    if (!node) {
      leave?.(parent);
      const outer = path.pop();
      if (!outer) return;
      parent = outer;
      index = resumeAt.pop() ?? 0;
    } else if (enter(node) === false || node.children.length === 0) {
      leave?.(node);
    } else {
      path.push(parent);
      resumeAt.push(index);
      parent = node;
      index = 0;
    }
  }
}

/** Everything below `root`, in source order. */
export function descendants(root: Node): Node[] {
  const nodes: Node[] = [];
  walk(root, (node) => node === root || nodes.push(node));
  return nodes;
}

/** From the parent up to the program. */
export function ancestors(node: Node): Node[] {
  const nodes: Node[] = [];
  for (let outer = node.parent; outer; outer = outer.parent) nodes.push(outer);
  return nodes;
}
