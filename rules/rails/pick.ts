import { defineRule, isCall, isTarget, remove, replace, span } from "../../src/lint/index.js";

export default defineRule({
  name: "Rails/Pick",
  tier: "named",
  plugin: "standard-rails",
  requires: { railties: ">= 6.0" },
  fix: "unsafe",
  why: "`pluck` loads the column of every row. `pick` loads that of one.",
  bad: "Order.pluck(:total).first",
  good: "Order.pick(:total)",
  fixSafety:
    "The fix is always unsafe: it adds a `LIMIT` to the query, and an array has `pick` only from Rails 6.1.",
  differs: "The fix takes empty parentheses with it, and leaves a `first` with a block.",
  calls: {
    first(first, { report }) {
      const pluck = first.receiver;
      if (first.arguments.length > 0 || !isCall(pluck, "pluck", { block: false })) return;
      const edits = [replace(pluck.name, "pick"), remove({ start: pluck.end, end: first.end })];
      const fix = first.block || isTarget(first) ? null : edits;
      report(span(pluck.name, first.name), "Use `pick`, which loads one row.", fix);
    },
  },
});
