import {
  defineRule,
  isInteger,
  onCalls,
  remove,
  replace,
  span,
  unsafe,
} from "../../src/lint/index.js";
import { isIteration } from "./shared/iteration.js";

export default defineRule({
  name: "Performance/FlatMap",
  tier: "gate",
  fix: "safe",
  why: "`flat_map` does the work of `map` and `flatten(1)` without the array in between.",
  bad: "users.map(&:posts).flatten(1)",
  good: "users.flat_map(&:posts)",
  differs: "Blocks with `_1` or `it` are reported too.",
  calls: onCalls(["flatten", "flatten!"], (call, { report }) => {
    const map = call.receiver;
    if (!isIteration(map, ["map", "collect"]) || !isInteger(call.arguments[0], 1)) return;
    const edits = [replace(map.name, "flat_map"), remove({ start: map.end, end: call.end })];
    // `flatten!` gives nil when there is nothing to flatten.
    report(span(map.name, call), "Use `flat_map`.", unsafe(edits, call.method === "flatten!"));
  }),
});
