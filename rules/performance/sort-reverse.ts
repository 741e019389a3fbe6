import { defineRule, isLocal, isSafeNavigation, replace, span } from "../../src/lint/index.js";
import { comparisonOf } from "./shared/iteration.js";

export default defineRule({
  name: "Performance/SortReverse",
  tier: "gate",
  fix: "unsafe",
  why: "Sorting without a block and then reversing is faster than calling a block for each comparison.",
  bad: "ages.sort { |a, b| b <=> a }",
  good: "ages.sort.reverse",
  fixSafety:
    "Always unsafe: elements that compare as equal, such as two records of one rank, come out in another order.",
  calls: {
    sort(call, { report }) {
      if (!call.receiver) return;
      const { left, right, names = [] } = comparisonOf(call) ?? {};
      if (!isLocal(left, names[1]) || !isLocal(right, names[0])) return;
      const range = span(call.name, call);
      const replacement = isSafeNavigation(call) ? "sort&.reverse" : "sort.reverse";
      report(range, `Use \`${replacement}\`.`, replace(range, replacement));
    },
  },
});
