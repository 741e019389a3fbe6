import {
  defineRule,
  isCall,
  onCalls,
  remove,
  replace,
  span,
  withoutBlock,
} from "../../src/lint/index.js";
import { pickedEnd, PICKING_METHODS } from "./shared/picked-end.js";

export default defineRule({
  name: "Style/RedundantSort",
  aliases: ["Performance/UnneededSort"],
  tier: "gate",
  fix: "unsafe",
  why: "Finding the least or greatest item takes one pass, and no sorting.",
  bad: "prices.sort.first",
  good: "prices.min",
  fixSafety:
    "The fix is always unsafe: among equal items it may pick another, and the receiver's `sort` may be a query method.",
  calls: onCalls(PICKING_METHODS, (call, { report }) => {
    const sort = call.receiver;
    if (!isCall(sort, ["sort", "sort_by"])) return;
    const keys = sort.method === "sort" || sort.block ? 0 : 1;
    const end = sort.arguments.length === keys && pickedEnd(call);
    if (!end) return;
    const method = sort.method.replace("sort", end === "first" ? "min" : "max");
    const pick = withoutBlock(call);
    report(span(sort.name, pick), `Use \`${method}\`.`, [
      replace(sort.name, method),
      remove({ start: sort.end, end: pick.end }),
    ]);
  }),
});
