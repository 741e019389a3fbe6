import type { Kind, Node, NodeOf } from "../nodes/index.js";
import { walk } from "../walk.js";
import { isKind } from "./kinds.js";

/** The first node that passes the test: `root` itself, or one inside it. */
export function findNode(root: Node, test: (node: Node) => boolean): Node | null {
  let found: Node | null = null;
  walk(root, (node) => {
    if (!found && test(node)) found = node;
    return !found;
  });
  return found;
}

/** Every node of these kinds, `root` included, without entering the nodes that `skip` picks. */
export function findAll<K extends Kind>(
  root: Node,
  kinds: readonly K[],
  skip?: (node: Node) => boolean,
): NodeOf<K>[] {
  const found: NodeOf<K>[] = [];
  walk(root, (node) => {
    if (node !== root && skip?.(node)) return false;
    if (isKind(node, kinds)) found.push(node);
    return true;
  });
  return found;
}

/** The nearest ancestor of one of these kinds. */
export function enclosing<K extends Kind>(node: Node, kinds: readonly K[]): NodeOf<K> | null {
  let { parent } = node;
  while (parent && !isKind(parent, kinds)) parent = parent.parent;
  return parent;
}

/** The nearest ancestor that passes the test, which is also told the child that leads to it. */
export function findAncestor(
  node: Node,
  test: (ancestor: Node, child: Node) => boolean,
): Node | null {
  for (let child = node; child.parent; child = child.parent) {
    if (test(child.parent, child)) return child.parent;
  }
  return null;
}
