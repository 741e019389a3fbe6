import { catchesReturn, defineRule, findAncestor, isCall } from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";

export default defineRule({
  name: "Lint/NonLocalExitFromIterator",
  tier: "gate",
  why: "`return` in an iterator's block leaves the whole method, when often it was only meant to skip one element.",
  bad: "orders.each do |order|\n  return if order.paid?\n  remind(order)\nend",
  good: "orders.each do |order|\n  next if order.paid?\n  remind(order)\nend",
  nodes: {
    return(node, { report }) {
      if (node.arguments.length > 0) return;
      const outer = findAncestor(
        node,
        (ancestor) => catchesReturn(ancestor) || isIteratorBlock(ancestor),
      );
      if (!outer || catchesReturn(outer)) return;
      report(
        node.keyword,
        "This leaves the method, not just the block. Use `next` or `break`, or return a value.",
      );
    },
  },
});

function isIteratorBlock(node: Node): boolean {
  if (node.kind !== "block" || !isCall(node.parent, null, { receiver: true })) return false;
  return node.implicit !== null || !!node.parameters?.children.length;
}
