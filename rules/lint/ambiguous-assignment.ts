import { ASSIGNMENT_KINDS, defineRule, onNodes, type Context } from "../../src/lint/index.js";
import type { Token } from "../../src/syntax/index.js";

export default defineRule({
  name: "Lint/AmbiguousAssignment",
  tier: "gate",
  why: "`a =- b` looks like `a -= b` with two characters swapped, but it assigns `-b`.",
  bad: "total =- discount",
  good: "total -= discount",
  nodes: {
    ...onNodes(ASSIGNMENT_KINDS, (node, context) => check(node.operator, context)),
    call(call, context) {
      if (call.equals) check(call.equals, context);
    },
  },
});

function check({ end }: Token, { report, tree }: Context): void {
  const sign = tree.text.charAt(end);
  if (!"-+*!".includes(sign)) return;
  report({ start: end - 1, end: end + 1 }, `Write \`${sign}=\`, or put a space after \`=\`.`);
}
