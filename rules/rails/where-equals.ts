import { defineRule, onCalls, replace, span, withoutBlock } from "../../src/lint/index.js";
import { isPlainCall } from "./shared/cop-calls.js";
import { hashConditionText, sqlConditionOf, sqlPattern } from "./shared/sql-conditions.js";

const EQUALITY = sqlPattern({ single: "=", list: "IN", null: "IS NULL" });

export default defineRule({
  name: "Rails/WhereEquals",
  tier: "named",
  plugin: "standard-rails",
  fix: "unsafe",
  why: "With a hash, Rails names the table, quotes the column and casts the value.",
  bad: 'Order.where("code = ?", code)',
  good: "Order.where(code: code)",
  fixSafety:
    "The fix is always unsafe: it changes the SQL. The column is looked for in the model's own table, and `nil` becomes `IS NULL`.",
  differs: "There is no fix where the cop's is not valid Ruby.",
  calls: onCalls(["where", "not"], (call, { report, tree }) => {
    if (call.method === "not" && !isPlainCall(call.receiver, "where")) return;
    const condition = sqlConditionOf(call, EQUALITY);
    if (!condition) return;
    const range = span(call.name, withoutBlock(call));
    const hash = hashConditionText(condition, tree);
    const fix = hash === null ? null : replace(range, `${call.method}(${hash})`);
    report(range, "State the condition as a hash.", fix);
  }),
});
