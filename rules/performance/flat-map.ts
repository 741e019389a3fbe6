import {
  defineRule,
  evidentClassOf,
  isInteger,
  onCalls,
  raisesAfterSafeNavigation,
  remove,
  replace,
  span,
  symbolProcOf,
  unsafe,
} from "../../src/lint/index.js";
import type { Call } from "../../src/syntax/index.js";
import { isIteration } from "./shared/iteration.js";

export default defineRule({
  name: "Performance/FlatMap",
  tier: "gate",
  fix: "safe",
  rewrites: ["map", "collect", "flatten", "flatten!", "flat_map"],
  why: "`flat_map` does the work of `map` and `flatten(1)` without the array in between.",
  bad: "users.map(&:posts).flatten(1)",
  good: "users.flat_map(&:posts)",
  differs: "Blocks with `_1` or `it` are reported too, and `flatten(1r)` is not.",
  fixSafety:
    "The fix assumes that the receiver is `Enumerable`. It is unsafe for `flatten!`, which may give `nil`; for `&.map(…).flatten`, which raises for `nil`; and for a `&method` or `&lambda` unless the receiver is evidently an array, since a hash spreads its pairs only for `map`.",
  calls: onCalls(["flatten", "flatten!"], (call, { report }) => {
    const map = call.receiver;
    if (!isIteration(map, ["map", "collect"]) || !isInteger(call.arguments[0], 1)) return;
    const edits = [replace(map.name, "flat_map"), remove({ start: map.end, end: call.end })];
    // `flatten!` gives nil when there is nothing to flatten.
    const mayDiffer =
      call.method === "flatten!" || maySpreadPairs(map) || raisesAfterSafeNavigation(call);
    report(span(map.name, call), "Use `flat_map`.", unsafe(edits, mayDiffer));
  }),
});

/** `Hash#map` spreads a pair over the two parameters of a method or lambda; `flat_map` does not. */
function maySpreadPairs(map: Call): boolean {
  return !map.block && symbolProcOf(map) === null && evidentClassOf(map.receiver) !== "Array";
}
