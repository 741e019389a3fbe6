import {
  defineRule,
  isCall,
  isLiteral,
  isSafeNavigation,
  onCalls,
  replace,
  withoutBlock,
  withoutParentheses,
} from "../../src/lint/index.js";
import { isIteration } from "./shared/iteration.js";

export default defineRule({
  name: "Performance/TimesMap",

  tier: "advice",
  fix: "unsafe",
  why: "`Array.new` takes a size and a block, and needs no enumerator.",
  bad: "9.times.map { |index| Seat.new(index) }",
  good: "Array.new(9) { |index| Seat.new(index) }",
  fixSafety:
    "Always unsafe: `Array.new` raises for a negative count, and the receiver may be no integer.",
  calls: onCalls(["map", "collect"], (call, { report, text }) => {
    const times = call.receiver;
    if (!isCall(times, "times", { receiver: true, arguments: 0, block: false })) return;
    const mayBeNil = isSafeNavigation(times) && !isLiteral(times.receiver);
    if (mayBeNil || !isIteration(call, ["map", "collect"])) return;
    const list = [withoutParentheses(times.receiver), ...call.arguments].map(text).join(", ");
    report(call, "Use `Array.new`.", replace(withoutBlock(call), `Array.new(${list})`));
  }),
});
