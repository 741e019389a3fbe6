import { defineRule, isConstant, onNodes, type Context } from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";

const LIMIT = 250;

export default defineRule({
  name: "Metrics/CollectionLiteralLength",
  tier: "advice",
  why: "An array, hash or set of 250 entries or more is data, and is easier to maintain in a file or a table of its own.",
  bad: `CODES = [${Array.from({ length: LIMIT }, (_, index) => index).join(", ")}]`,
  good: 'CODES = File.readlines("codes.txt").map(&:to_i)',
  nodes: onNodes(["array", "hash"], (node, context) => check(node, node.elements.length, context)),
  calls: {
    "[]"(call, context) {
      if (isConstant(call.receiver, "Set")) check(call, call.arguments.length, context);
    },
  },
});

function check(node: Node, length: number, { report }: Context): void {
  if (length >= LIMIT)
    report(node, `This literal has ${length} entries; it should have fewer than ${LIMIT}.`);
}
