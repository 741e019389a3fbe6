import {
  defineRule,
  evidentClassOf,
  isCall,
  isKind,
  isSame,
  mayHaveEffect,
  NUMBER_KINDS,
  onCalls,
  operandText,
  replace,
  soleArgument,
  soleStatement,
  unsafe,
} from "../../src/lint/index.js";
import type { If, Node } from "../../src/syntax/index.js";

const MESSAGE = "Use `clamp`.";

export default defineRule({
  name: "Style/ComparableClamp",
  tier: "gate",
  fix: "safe",
  rewrites: ["<", ">", "clamp"],
  minRuby: 2.4,
  why: "`clamp` says in one word that a value is held between two limits.",
  bad: "[[volume, 0].max, 11].min",
  good: "volume.clamp(0, 11)",
  fixSafety:
    "The fix is safe only when the value is evidently an integer that has no effect, and the limits are numbers in rising order. `clamp` raises for NaN and for limits the wrong way round, and evaluates the value once.",
  calls: onCalls(["min", "max"], (call, { report }) => {
    const opposite = call.method === "min" ? "max" : "min";
    // Any of the three operands could be the value to clamp, so there is no fix.
    if (pairOf(call, call.method)?.some((element) => pairOf(element, opposite))) {
      report(call, MESSAGE);
    }
  }),
  nodes: {
    if(node, { report, text, tree }) {
      const second = node.else;
      if (second?.kind !== "if" || second.else?.kind !== "else") return;
      const value = soleStatement(second.else);
      if (!value) return;
      const low = limitOf(node, value, "<") ?? limitOf(second, value, "<");
      const high = limitOf(node, value, ">") ?? limitOf(second, value, ">");
      if (!low || !high) return;
      const clamp = `${operandText(value, "primary", tree)}.clamp(${text(low)}, ${text(high)})`;
      const edit = replace(node, node.form === "elsif" ? `else\n${clamp}` : clamp);
      // `clamp` raises when its limits are the wrong way round, and for NaN.
      const isOrdered =
        isKind(low, NUMBER_KINDS) && isKind(high, NUMBER_KINDS) && low.value <= high.value;
      const isSteady = evidentClassOf(value) === "Integer" && !mayHaveEffect(value);
      report(node, MESSAGE, unsafe(edit, !isOrdered || !isSteady));
    },
  },
});

/** The elements of `[a, b].min`. */
function pairOf(node: Node, method: string): Node[] | null {
  if (!isCall(node, method, { arguments: 0, safeNavigation: false, block: false })) return null;
  return node.receiver?.kind === "array" && node.receiver.elements.length === 2
    ? node.receiver.elements
    : null;
}

/** `limit`, if the branch gives it when `value < limit`, or with `>` when `value > limit`. */
function limitOf(branch: If, value: Node, operator: "<" | ">"): Node | null {
  const { condition } = branch;
  if (!isCall(condition, ["<", ">"], { safeNavigation: false })) return null;
  const limit = soleStatement(branch);
  const [left, right] = condition.method === operator ? [value, limit] : [limit, value];
  return isSame(condition.receiver, left) && isSame(soleArgument(condition), right) ? limit : null;
}
