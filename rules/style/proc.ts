import {
  definedMethods,
  defineRule,
  isCall,
  replace,
  unsafe,
  withoutBlock,
} from "../../src/lint/index.js";

export default defineRule({
  name: "Style/Proc",
  tier: "gate",
  fix: "safe",
  why: "`proc` is the short, usual way to make one.",
  bad: "double = Proc.new { |n| n * 2 }",
  good: "double = proc { |n| n * 2 }",
  calls: {
    new(call, { report, analyze }) {
      if (
        !call.block ||
        !isCall(call, null, { receiver: "Proc", arguments: 0, safeNavigation: false })
      )
        return;
      const range = withoutBlock(call);
      report(
        range,
        "Use `proc`.",
        unsafe(replace(range, "proc"), analyze(definedMethods).has("proc")),
      );
    },
  },
});
