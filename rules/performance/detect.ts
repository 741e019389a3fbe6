import {
  defineRule,
  isCall,
  isSafeNavigation,
  isTarget,
  lastStatement,
  onCalls,
  remove,
  replace,
  soleArgument,
  span,
} from "../../src/lint/index.js";
import type { Call } from "../../src/syntax/index.js";
import { isIteration } from "./shared/iteration.js";

const FILTERS = new Set(["select", "find_all", "filter"]);

export default defineRule({
  name: "Performance/Detect",
  tier: "gate",
  fix: "unsafe",
  why: "`find` stops at the first element that fits, where `select` goes on to the end.",
  bad: "users.select { |user| user.admin? }.first",
  good: "users.find { |user| user.admin? }",
  differs: "Calls with `&.` and blocks with `_1` or `it` are reported too.",
  fixSafety:
    "Always unsafe: the block no longer runs for every element, a hash gives other results, and `find` means something else to Active Record.",
  calls: onCalls(["first", "last", "[]"], (call, { report }) => {
    const filter = call.receiver;
    if (!isIteration(filter, FILTERS) || isCall(filter.receiver, "lazy", { receiver: true }))
      return;
    const index = indexTakenBy(call);
    if ((index !== 0 && index !== -1) || (filter.block && !lastStatement(filter.block))) return;
    const method = index === 0 ? "find" : `reverse${isSafeNavigation(filter) ? "&." : "."}find`;
    const fix = [replace(filter.name, method), remove({ start: filter.end, end: call.end })];
    report(span(filter.name, call), `Use \`${method}\`.`, isTarget(call) ? null : fix);
  }),
});

function indexTakenBy(call: Call): number | null {
  const index = soleArgument(call);
  if (call.method === "[]") return index?.kind === "integer" ? index.value : null;
  if (call.arguments.length > 0) return null;
  return call.method === "first" ? 0 : -1;
}
