import { defineRule, isLocal, replace, span } from "../../src/lint/index.js";
import { comparisonOf } from "./shared/iteration.js";

export default defineRule({
  name: "Performance/RedundantSortBlock",
  tier: "gate",
  fix: "safe",
  rewrites: ["<=>"],
  why: "`sort` compares with `<=>` by itself, and faster without a block.",
  bad: "ages.sort { |a, b| a <=> b }",
  good: "ages.sort",
  fixSafety:
    "The fix assumes that the receiver's `sort` compares with `<=>` when it has no block, as that of `Enumerable` does.",
  calls: {
    sort(call, { report }) {
      const { left, right, names = [] } = comparisonOf(call) ?? {};
      if (!isLocal(left, names[0]) || !isLocal(right, names[1])) return;
      const range = span(call.name, call);
      report(range, "Drop the block.", replace(range, "sort"));
    },
  },
});
