import { defineRule, findAll } from "../../src/lint/index.js";

export default defineRule({
  name: "Style/UnlessLogicalOperators",
  tier: "gate",
  why: "To negate a mix of “and” and “or” in one's head is slow and easy to get wrong.",
  bad: "return unless admin? || owner? && active?",
  good: "allowed = admin? || owner? && active?\nreturn unless allowed",
  nodes: {
    if(node, { report }) {
      if (!node.negated) return;
      const logicals = findAll(node.condition, ["logical"]);
      const operators = new Set(logicals.map(({ operator }) => operator.text));
      const mixesSpellings =
        (operators.has("&&") && operators.has("and")) ||
        (operators.has("||") && operators.has("or"));
      if (mixesSpellings || (operators.size > 1 && node.condition.kind === "logical")) {
        report(node, "This condition is hard to negate. Name it, or use `if`.");
      }
    },
  },
});
