import { defineRule, onNodes } from "../../src/lint/index.js";

export default defineRule({
  name: "Lint/EmptyExpression",
  tier: "gate",
  why: "Empty parentheses are an obscure way to write `nil`, and more often a sign that something is missing.",
  bad: "limit = ()",
  good: "limit = nil",
  nodes: onNodes(["parentheses", "interpolation"], (node, { report }) => {
    if (node.body.statements.length === 0) report(node, "This expression is empty.");
  }),
});
