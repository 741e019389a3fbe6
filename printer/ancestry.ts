import type { Node } from "../src/syntax/index.js";

/** Shorter walks are cheaper than remembering them. */
const WORTH_REMEMBERING = 16;

/**
 * Builds a test that asks about each step from a node to its parent, until there is an answer. It
 * remembers long walks, or the blocks of a long chain would each walk all of it.
 */
export function ancestorTest(
  ask: (child: Node, parent: Node) => boolean | undefined,
): (node: Node) => boolean {
  const known = new WeakMap<Node, boolean>();
  return (node) => {
    let answer: boolean | undefined;
    let steps = 0;
    for (let child = node; answer === undefined && child.parent; child = child.parent) {
      answer =
        (++steps > WORTH_REMEMBERING ? known.get(child) : undefined) ?? ask(child, child.parent);
    }
    if (steps > WORTH_REMEMBERING) {
      for (let child: Node | null = node; child && steps-- > 0; child = child.parent) {
        known.set(child, answer ?? false);
      }
    }
    return answer ?? false;
  };
}
