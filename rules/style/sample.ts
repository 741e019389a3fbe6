import {
  argumentsRange,
  defineRule,
  isCall,
  isInteger,
  isTarget,
  onCalls,
  replace,
  span,
  withoutBlock,
} from "../../src/lint/index.js";
import type { Call } from "../../src/syntax/index.js";
import { pickedEnd, PICKING_METHODS } from "./shared/picked-end.js";

export default defineRule({
  name: "Style/Sample",
  aliases: ["Performance/Sample"],
  tier: "gate",
  fix: "safe",
  why: "`sample` draws what is wanted without shuffling everything.",
  bad: "cards.shuffle.first",
  good: "cards.sample",
  differs: "`shuffle[0..]` is accepted, since it takes every element.",
  calls: onCalls(PICKING_METHODS, (call, { report, text }) => {
    const shuffle = call.receiver;
    if (!isCall(shuffle, "shuffle", { block: false }) || isTarget(call)) return;
    const list = argumentsRange(call);
    const isCounted = list && (call.method === "first" || call.method === "last");
    const count = isCounted ? text(list) : sliceLength(call);
    if (count === null && !pickedEnd(call)) return;
    const range = span(shuffle.name, withoutBlock(call));
    const sample = count === null ? "sample" : `sample(${count})`;
    // From a seeded generator, the two methods draw differently.
    report(
      range,
      `Use \`${sample}\`.`,
      shuffle.arguments.length > 0 ? null : replace(range, sample),
    );
  }),
});

/** 3 for `[0, 3]`, `[0..2]` and `[...3]`. */
function sliceLength({ arguments: [from, length, extra] }: Call): number | null {
  if (length)
    return isInteger(from, 0) && length.kind === "integer" && !extra ? length.value : null;
  if (from?.kind !== "range" || (from.left && !isInteger(from.left, 0))) return null;
  if (from.right?.kind !== "integer" || from.right.value < 0) return null;
  return from.right.value + (from.operator.text === ".." ? 1 : 0);
}
