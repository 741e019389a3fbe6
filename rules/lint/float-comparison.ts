import {
  defineRule,
  isAmong,
  isCall,
  isKind,
  isSafeNavigation,
  NUMBER_KINDS,
  onCalls,
  soleArgument,
  withoutParentheses,
} from "../../src/lint/index.js";
import type { Call, Node } from "../../src/syntax/index.js";

const ARITHMETIC = new Set(["+", "-", "*", "/", "%", "**"]);
const CONVERSIONS = new Set(["to_f", "Float", "fdiv"]);
const FLOAT_TO_FLOAT = new Set(["abs", "magnitude", "modulo", "next_float", "prev_float", "quo"]);
const MESSAGE = "Floats are seldom exactly equal. Compare within a tolerance.";

export default defineRule({
  name: "Lint/FloatComparison",
  tier: "gate",
  why: "Floats are rounded, so two that should be equal often differ: `0.1 + 0.2 == 0.3` is false.",
  bad: "ratio == 0.3",
  good: "(ratio - 0.3).abs < 1e-9",
  calls: onCalls(["==", "!=", "eql?", "equal?"], (call, { report }) => {
    const other = soleArgument(call);
    if (!other || isExact(other) || isExact(call.receiver)) return;
    if (isFloat(other) || isFloat(call.receiver)) report(call, MESSAGE);
  }),
  nodes: {
    when({ conditions }, { report }) {
      for (const condition of conditions) {
        if (isFloat(condition) && !isExact(condition)) report(condition, MESSAGE);
      }
    },
  },
});

function isExact(node: Node | null): boolean {
  const value = withoutParentheses(node);
  return value?.kind === "nil" || (isKind(value, NUMBER_KINDS) && value.value === 0);
}

function isFloat(expression: Node | null | undefined): boolean {
  let node = withoutParentheses(expression);
  while (isCall(node, ARITHMETIC, { safeNavigation: false })) {
    if (isFloat(node.arguments[0])) return true;
    node = withoutParentheses(node.receiver);
  }
  if (node?.kind !== "call") return node?.kind === "float";
  return (
    !isSafeNavigation(node) && !node.block && (CONVERSIONS.has(node.method) || keepsFloat(node))
  );
}

function keepsFloat({ receiver, method, arguments: [digits] }: Call): boolean {
  if (receiver?.kind !== "float") return false;
  // These give the integer 0 for a positive number, and π for a negative one.
  if (isAmong(method, ["angle", "arg", "phase"])) return receiver.value < 0;
  if (!isAmong(method, ["ceil", "floor", "round", "truncate"])) return FLOAT_TO_FLOAT.has(method);
  return digits?.kind === "integer" && digits.value > 0;
}
