import {
  defineRule,
  isSafeNavigation,
  isSingleLine,
  isString,
  replace,
  soleArgument,
} from "../../src/lint/index.js";

export default defineRule({
  name: "Style/ArrayJoin",
  tier: "gate",
  fix: "safe",
  rewrites: ["*", "join"],
  why: "Few readers know that multiplying an array by a string joins it.",
  bad: '[street, city] * ", "',
  good: '[street, city].join(", ")',
  fixSafety:
    "The receiver is an array literal and the argument a string literal, so the fix assumes only that `Array#*` and `Array#join` are Ruby's own.",
  calls: {
    "*"(call, { report, text, tree }) {
      if (call.receiver?.kind !== "array" || isSafeNavigation(call)) return;
      const separator = soleArgument(call);
      if (!isString(separator) || !isSingleLine(separator, tree)) return;
      const rest = { start: call.receiver.end, end: call.end };
      report(call.name, "Use `join`.", replace(rest, `.join(${text(separator)})`));
    },
  },
});
