import { defineRule, isCall, replace, span } from "../../src/lint/index.js";

export default defineRule({
  name: "Lint/BigDecimalNew",
  tier: "gate",
  fix: "safe",
  rewrites: ["new", "BigDecimal"],
  why: "`BigDecimal.new` was removed in Ruby 2.7.",
  bad: 'BigDecimal.new("19.99")',
  good: 'BigDecimal("19.99")',
  differs: "The fix joins a call that spans lines, and leaves one without arguments alone.",
  fixSafety:
    "From Ruby 2.7 the old call raises `NoMethodError` and the new one works. The fix assumes that nothing relies on that error.",
  calls: {
    new(call, { report }) {
      if (!isCall(call, null, { receiver: "BigDecimal", safeNavigation: false })) return;
      const fix = call.arguments.length > 0 ? replace(span(call, call.name), "BigDecimal") : null;
      report(call.name, "Use `BigDecimal()`.", fix);
    },
  },
});
