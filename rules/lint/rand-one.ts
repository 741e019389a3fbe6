import {
  defineRule,
  isKernelCall,
  isKind,
  isSafeNavigation,
  soleArgument,
} from "../../src/lint/index.js";

export default defineRule({
  name: "Lint/RandOne",
  tier: "gate",
  why: "`rand(1)` picks a whole number below 1, which is always 0.",
  bad: "rand(1)",
  good: "rand",
  calls: {
    rand(call, { report }) {
      const limit = soleArgument(call);
      if (!isKind(limit, ["integer", "float"]) || Math.abs(limit.value) !== 1) return;
      if (isKernelCall(call, "rand") && !isSafeNavigation(call))
        report(call, "This is always 0. Use `rand` or `rand(2)`.");
    },
  },
});
