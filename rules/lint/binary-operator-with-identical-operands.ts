import {
  COMPARISON_METHODS,
  defineRule,
  isSafeNavigation,
  isSame,
  onCalls,
} from "../../src/lint/index.js";

const OPERATORS = [...COMPARISON_METHODS, "<=>", "=~", "|", "^"];
const MESSAGE = "Both sides of this operator are the same.";

export default defineRule({
  name: "Lint/BinaryOperatorWithIdenticalOperands",
  tier: "gate",
  why: "Comparing or combining a value with itself tells nothing. One side is usually a typo.",
  bad: "left.top >= left.top",
  good: "left.top >= right.top",
  calls: onCalls(OPERATORS, (call, { report }) => {
    if (isSame(call.receiver, call.arguments[0]) && !isSafeNavigation(call)) report(call, MESSAGE);
  }),
  nodes: {
    logical(node, { report }) {
      if (node.left.kind === node.right.kind && isSame(node.left, node.right))
        report(node, MESSAGE);
    },
  },
});
