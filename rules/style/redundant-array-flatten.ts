import { defineRule, isCall, removeCall, soleArgument, span } from "../../src/lint/index.js";

export default defineRule({
  name: "Style/RedundantArrayFlatten",
  tier: "gate",
  fix: "unsafe",
  why: "`Array#join` already goes into nested arrays.",
  bad: "rows.flatten.join",
  good: "rows.join",
  fixSafety:
    "The fix is always unsafe: the receiver may be a hash, or another object that has `flatten` but no `join`.",
  calls: {
    join(call, { report }) {
      const flatten = call.receiver;
      if (!isCall(flatten, "flatten", { receiver: true, arguments: [0, 1], block: false })) return;
      if (call.arguments.length > 0 && soleArgument(call)?.kind !== "nil") return;
      report(
        span(flatten.operator ?? flatten.name, flatten),
        "Remove `flatten`.",
        removeCall(flatten),
      );
    },
  },
});
