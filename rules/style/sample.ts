import {
  argumentsRange,
  defineRule,
  evidentClassOf,
  findNode,
  isCall,
  isInteger,
  isTarget,
  onCalls,
  replace,
  span,
  unsafe,
  withoutBlock,
} from "../../src/lint/index.js";
import type { Call } from "../../src/syntax/index.js";
import { type Tree } from "../../src/syntax/index.js";
import { pickedEnd, PICKING_METHODS } from "./shared/picked-end.js";

export default defineRule({
  name: "Style/Sample",
  aliases: ["Performance/Sample"],
  tier: "gate",
  fix: "safe",
  rewrites: ["shuffle", "first", "last", "[]", "at", "slice", "sample"],
  why: "`sample` draws what is wanted without shuffling everything.",
  bad: "cards.shuffle.first",
  good: "cards.sample",
  differs: "`shuffle[0..]` is accepted, since it takes every element.",
  fixSafety:
    "The fix is unsafe unless the receiver is evidently an array, and in a file that calls `srand`. It assumes that no other file seeds the generator and expects certain draws, since `sample` draws differently from `shuffle`.",
  calls: onCalls(PICKING_METHODS, (call, { report, text, analyze }) => {
    const shuffle = call.receiver;
    if (!isCall(shuffle, "shuffle", { block: false }) || isTarget(call)) return;
    const list = argumentsRange(call);
    const isCounted = list && (call.method === "first" || call.method === "last");
    const count = isCounted ? text(list) : sliceLength(call);
    if (count === null && !pickedEnd(call)) return;
    const range = span(shuffle.name, withoutBlock(call));
    const sample = count === null ? "sample" : `sample(${count})`;
    // From a seeded generator, the two methods draw differently.
    const mayDiffer = evidentClassOf(shuffle.receiver) !== "Array" || analyze(seedsRandom);
    report(
      range,
      `Use \`${sample}\`.`,
      shuffle.arguments.length > 0 ? null : unsafe(replace(range, sample), mayDiffer),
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

function seedsRandom({ program }: Tree): boolean {
  return findNode(program, (node) => isCall(node, "srand")) !== null;
}
