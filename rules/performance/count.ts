import {
  blockPassOf,
  defineRule,
  findAll,
  hasClauses,
  lastStatement,
  onCalls,
  operandText,
  remove,
  replace,
  span,
  symbolProcOf,
  type Context,
  type Edit,
} from "../../src/lint/index.js";
import type { Call } from "../../src/syntax/index.js";
import { fillsBlock, isIteration } from "./shared/iteration.js";

const FILTERS = new Set(["select", "find_all", "filter", "reject"]);

export default defineRule({
  name: "Performance/Count",
  tier: "gate",
  fix: "unsafe",
  why: "`count` takes a block, so no array has to be built only to be measured.",
  bad: "users.select { |user| user.admin? }.size",
  good: "users.count { |user| user.admin? }",
  differs:
    "Blocks with `_1` or `it` are reported too. The fix for `reject(&check)` passes the element on, and no fix adds needless parentheses.",
  fixSafety:
    "Always unsafe: the `count` of an Active Record relation or of another collection may treat a block differently, or ignore it.",
  calls: onCalls(["count", "length", "size"], (call, context) => {
    const filter = call.receiver;
    if (!isIteration(filter, FILTERS) || call.arguments.length > 0 || call.block) return;
    if (filter.block && !lastStatement(filter.block)) return;
    if (fillsBlock(call)) return;
    const edits = [replace(filter.name, "count"), remove({ start: filter.end, end: call.end })];
    const negation = filter.method === "reject" ? negate(filter, context) : [];
    const fix = negation && [...edits, ...negation];
    context.report(span(filter.name, call), "Pass the block to `count`.", fix);
  }),
});

function negate(filter: Call, { tree }: Context): Edit[] | null {
  if (filter.block) {
    const result = lastStatement(filter.block);
    const hasOtherResults = hasClauses(filter.block) || findAll(filter.block, ["next"]).length > 0;
    if (!result || hasOtherResults) return null;
    return [replace(result, `!${operandText(result, "!", tree)}`)];
  }
  const passed = blockPassOf(filter)?.value;
  if (!passed) return null;
  const name = symbolProcOf(filter);
  const test = name ? `element.${name}` : `${operandText(passed, "primary", tree)}.call(element)`;
  return [replace({ start: filter.name.end, end: filter.end }, ` { |element| !${test} }`)];
}
