import { between, defineRule, isKind, isSingleLine, ownerOf } from "../../src/lint/index.js";

export default defineRule({
  name: "Lint/RequireRangeParentheses",
  tier: "gate",
  why: "A range that ends its line is not endless: it takes the next line as its end.",
  bad: "ages = 18..\nadmit(ages)",
  good: "ages = (18..)\nadmit(ages)",
  nodes: {
    range(range, { report, tree }) {
      const { left, operator, right, parent } = range;
      if (!left || !right || range.flipFlop || isSingleLine(between(operator, right), tree)) return;
      if (isKind(ownerOf(range), ["parentheses", "interpolation"])) return;
      if (parent?.kind === "body" && parent.statements.length > 1) return;
      report(range, "This range goes on to the next line. Add parentheses to show where it ends.");
    },
  },
});
