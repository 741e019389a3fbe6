import { defineRule, isCall, onCalls, replace, span, withoutBlock } from "../../src/lint/index.js";
import type { Call } from "../../src/syntax/index.js";
import { callsAround } from "./shared/cop-calls.js";

const FILTERS = ["where", "rewhere"];

export default defineRule({
  name: "Rails/PluckInWhere",
  tier: "named",
  plugin: "standard-rails",
  fix: "unsafe",
  why: "`pluck` runs a query of its own and sends its rows back. With `select`, the database does all in one.",
  bad: "Line.where(order_id: Order.paid.pluck(:id))",
  good: "Line.where(order_id: Order.paid.select(:id))",
  fixSafety:
    "The fix is always unsafe: it makes a subquery, which may be slower or cross databases, and the constant need not be a model.",
  calls: onCalls(["pluck", "ids"], (call, { report }) => {
    if (!startsFromConstant(call) || !isInFilter(call)) return;
    const select = call.method === "ids" ? "select(:id)" : "select";
    const isFixable = call.method === "pluck" || call.arguments.length === 0;
    const range = call.method === "ids" ? span(call.name, withoutBlock(call)) : call.name;
    report(
      call.name,
      `Use \`${select}\`, which makes a subquery.`,
      isFixable ? replace(range, select) : null,
    );
  }),
});

function startsFromConstant(call: Call): boolean {
  let root = call.receiver;
  while (isCall(root, null, { block: false })) root = root.receiver;
  return root?.kind === "constant";
}

function isInFilter(call: Call): boolean {
  const [outer] = callsAround(call);
  if (outer?.method === "not") return isCall(outer.receiver, FILTERS, { block: false });
  return isCall(outer, FILTERS) && (outer.receiver !== call || call.block !== null);
}
