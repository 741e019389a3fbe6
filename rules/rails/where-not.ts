import { defineRule, isSafeNavigation, replace, span, withoutBlock } from "../../src/lint/index.js";
import { hashConditionText, sqlConditionOf, sqlPattern } from "./shared/sql-conditions.js";

const INEQUALITY = sqlPattern({ single: "!=|<>", list: "NOT IN", null: "IS NOT NULL" });

export default defineRule({
  name: "Rails/WhereNot",
  tier: "named",
  plugin: "standard-rails",
  fix: "unsafe",
  why: "With `where.not` and a hash, Rails names the table, quotes the column and casts the value.",
  bad: 'Order.where("state != ?", state)',
  good: "Order.where.not(state: state)",
  fixSafety:
    "The fix is always unsafe: it changes the SQL. The column is looked for in the model's own table, `nil` becomes `IS NOT NULL`, and an empty list matches every row instead of none.",
  differs: "There is no fix where the cop's is not valid Ruby.",
  calls: {
    where(call, { report, tree }) {
      const condition = sqlConditionOf(call, INEQUALITY);
      if (!condition) return;
      const range = span(call.name, withoutBlock(call));
      const hash = hashConditionText(condition, tree);
      const dot = isSafeNavigation(call) ? "&." : ".";
      const fix = hash === null ? null : replace(range, `where${dot}not(${hash})`);
      report(range, "Use `where.not` with a hash.", fix);
    },
  },
});
