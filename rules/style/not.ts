import {
  chainedCall,
  defineRule,
  isSafeNavigation,
  operandText,
  replace,
  replaceExpression,
  unsafe,
  type Correction,
} from "../../src/lint/index.js";
import type { Call, Tree } from "../../src/syntax/index.js";
import { isExpectation } from "./shared/own-comparison.js";

const OPPOSITES = new Map([
  ["==", "!="],
  ["!=", "=="],
  ["<", ">="],
  ["<=", ">"],
  [">", "<="],
  [">=", "<"],
]);

export default defineRule({
  name: "Style/Not",
  tier: "gate",
  fix: "safe",
  rewrites: ["==", "!=", "<", "<=", ">", ">="],
  why: "`not` binds more loosely than almost anything, which is easy to misread.",
  bad: "wait if not ready?",
  good: "wait if !ready?",
  differs: "The fix adds the parentheses that keep the meaning, and no others.",
  fixSafety:
    "The fix turns `not a == b` into `a != b`, and assumes that the two operators are opposites; after `should` that is unsafe. It is also unsafe for `<`, `<=`, `>` and `>=`, since sets, classes and NaN can be neither less, greater nor equal.",
  calls: {
    "!"(call, { report, tree }) {
      if (call.name.text === "not") report(call.name, "Use `!`.", negate(call, tree));
    },
  },
});

function negate(call: Call, tree: Tree): Correction {
  const operand = call.receiver;
  if (!operand) return null;
  const opposite = operand.kind === "call" && OPPOSITES.get(operand.method);
  if (opposite && !isSafeNavigation(operand)) {
    const text =
      tree.text.slice(operand.start, operand.name.start) +
      opposite +
      tree.text.slice(operand.name.end, operand.end);
    // Sets, classes and NaN can be neither less, greater nor equal.
    const isOrdering = opposite !== "==" && opposite !== "!=";
    return unsafe(replaceExpression(call, text, operand), isOrdering || isExpectation(operand));
  }
  const text = `!${operandText(operand, "!", tree)}`;
  const next = chainedCall(call);
  return replace(
    call,
    next && next.form !== "binary" && next.form !== "unary" ? `(${text})` : text,
  );
}
