import { defineRule, isCall, replace, span, withoutBlock } from "../../src/lint/index.js";

export default defineRule({
  name: "Style/TimeNow",
  tier: "gate",
  fix: "safe",
  rewrites: ["new", "now"],
  why: "Without arguments, `Time.new` gives the current time, which `Time.now` says outright.",
  bad: "started_at = Time.new",
  good: "started_at = Time.now",
  fixSafety:
    "The fix assumes that `Time` is Ruby's own, and that no test stubs one of `new` and `now` and relies on the other for the real time.",
  calls: {
    new(call, { report }) {
      if (!isCall(call, null, { receiver: "Time", arguments: 0 })) return;
      const range = withoutBlock(call);
      report(range, "Use `Time.now`.", replace(span(call.name, range), "now"));
    },
  },
});
