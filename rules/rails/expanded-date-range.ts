import { defineRule, onCalls, replace } from "../../src/lint/index.js";
import { isPlainCall } from "./shared/cop-calls.js";

const PERIODS = ["day", "week", "month", "quarter", "year"];
const STARTS = PERIODS.map((period) => `beginning_of_${period}`);

export default defineRule({
  name: "Rails/ExpandedDateRange",
  tier: "named",
  plugin: "standard-rails",
  requires: { railties: ">= 5.1" },
  fix: "safe",
  rewrites: PERIODS.flatMap((period) => [
    `beginning_of_${period}`,
    `end_of_${period}`,
    `all_${period}`,
  ]),
  why: "`all_day` and its kin give the range from the beginning of a period to its end.",
  bad: "Order.where(paid_at: @day.beginning_of_day..@day.end_of_day)",
  good: "Order.where(paid_at: @day.all_day)",
  fixSafety:
    "The fix assumes a date or a time. It is unsafe where that comes from a call, such as `Date.current`, which would run once instead of twice.",
  calls: onCalls(STARTS, (start, { report, text }) => {
    const range = start.parent;
    if (range?.kind !== "range" || range.left !== start || range.flipFlop) return;
    const period = start.method.slice("beginning_of_".length);
    const shape = { receiver: true, arguments: [0, period === "week" ? 1 : 0] } as const;
    const end = range.right;
    if (range.operator.text !== ".." || !isPlainCall(start, null, shape)) return;
    if (!isPlainCall(end, `end_of_${period}`, shape)) return;
    const [date, firstDay] = start.children.map(text);
    const [endDate, endFirstDay] = end.children.map(text);
    if (date !== endDate || firstDay !== endFirstDay) return;
    const whole = `${date}.all_${period}${firstDay ? `(${firstDay})` : ""}`;
    report(range, `Use \`all_${period}\`.`, replace(range, whole));
  }),
});
