import {
  defineRule,
  evidentClassOf,
  isAmong,
  isCall,
  isSame,
  mayHaveEffect,
  replace,
  soleArgument,
  soleStatement,
  unsafe,
} from "../../src/lint/index.js";
import type { Node, RangeLiteral } from "../../src/syntax/index.js";

const LENGTHS = ["length", "size", "count"];

/** These keep an array's length. */
const REORDERINGS = ["sort", "reverse", "shuffle", "rotate"];

export default defineRule({
  name: "Style/NegativeArrayIndex",
  tier: "gate",
  fix: "safe",
  rewrites: ["length", "size", "count", "-", "+"],
  why: "A negative index counts from the end by itself.",
  bad: "pages[pages.size - 1]",
  good: "pages[-1]",
  differs: "The length must be that of the array being indexed: `a.sort[b.size - 1]` is accepted.",
  fixSafety:
    "The fix is unsafe unless the receiver is evidently an array or string, or is sliced with a range: to a hash, `-1` is just another key. It is also unsafe when the receiver may have an effect, and for a distance above 1, where the old index wraps around in a short array.",
  calls: {
    "[]"({ receiver, arguments: [index] }, { report, text }) {
      if (!receiver || !index) return;
      const range = inOnePair(index);
      const place = range?.kind === "range" ? range.right : index;
      const difference = range?.kind === "range" ? inOnePair(place) : index;
      if (!place || !isCall(difference, "-", { safeNavigation: false })) return;
      const { receiver: length } = difference;
      const distance = soleArgument(difference);
      if (distance?.kind !== "integer" || distance.value < 1) return;
      if (!isCall(length, LENGTHS, { arguments: 0, safeNavigation: false, block: false })) return;
      const fits =
        range?.kind === "range"
          ? endsRangeOf(receiver, range, length.receiver)
          : hasLengthOf(receiver, length.receiver);
      if (!fits) return;
      const negative = `-${text(distance)}`;
      // In too short an array, `size - 2` is itself negative and wraps around.
      const mayWrap = distance.value > 1;
      // To a hash, `-1` is just another key.
      const isList =
        range?.kind === "range" ||
        isCall(receiver, REORDERINGS, { receiver: true }) ||
        isAmong(evidentClassOf(receiver) ?? "", ["Array", "String"]);
      const keepsMeaning = !mayWrap && isList && !mayHaveEffect(originOf(receiver) ?? receiver);
      report(place, `Use \`${negative}\`.`, unsafe(replace(place, negative), !keepsMeaning));
    },
  },
});

function inOnePair(node: Node | null): Node | null {
  return node?.kind === "parentheses" ? soleStatement(node) : node;
}

function hasLengthOf(array: Node, measured: Node | null): boolean {
  if (!measured) return array.kind === "self";
  const origin = originOf(array);
  return isSame(origin, originOf(measured)) && (origin !== array || isSame(array, measured));
}

function endsRangeOf(array: Node, { left }: RangeLiteral, measured: Node | null): boolean {
  return !!left && !!originOf(left) && !!originOf(array) && isSame(array, measured);
}

/** `a` for `a.sort.reverse`; null when any other method is in the chain. */
function originOf(node: Node): Node | null {
  let origin = node;
  for (; origin.kind === "call" && origin.receiver; origin = origin.receiver) {
    if (!REORDERINGS.includes(origin.method)) return null;
  }
  return origin;
}
