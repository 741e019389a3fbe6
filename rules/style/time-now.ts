import { defineRule, isCall, replace, span, withoutBlock } from "../../src/lint/index.js";

export default defineRule({
  name: "Style/TimeNow",
  tier: "gate",
  fix: "safe",
  why: "Without arguments, `Time.new` gives the current time, which `Time.now` says outright.",
  bad: "started_at = Time.new",
  good: "started_at = Time.now",
  calls: {
    new(call, { report }) {
      if (!isCall(call, null, { receiver: "Time", arguments: 0 })) return;
      const range = withoutBlock(call);
      report(range, "Use `Time.now`.", replace(span(call.name, range), "now"));
    },
  },
});
