import {
  COMPARISON_METHODS,
  defineRule,
  evidentClassOf,
  frozenStringSetting,
  isBasicLiteral,
  isCall,
  isInterpolated,
  isKind,
  isSourceKeyword,
  isString,
  removeCall,
  soleArgument,
  soleStatement,
  STRING_KINDS,
  unsafe,
  type Context,
} from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";

const ARITHMETIC = ["+", "-", "*", "**", "/", "%"];

const SIZES = ["count", "length", "size"];

export default defineRule({
  name: "Style/RedundantFreeze",
  tier: "gate",
  fix: "safe",
  rewrites: ["freeze"],
  why: "Numbers and symbols are always frozen, as are regexp and range literals since Ruby 3.0, and strings under `# frozen_string_literal: true`.",
  bad: "LIMIT = 100.freeze",
  good: "LIMIT = 100",
  fixSafety:
    "The fix is unsafe for `(a * 2)`, which may be a string or an array, and for `count` and `size` unless the receiver's class is evident, since a grouped Active Record relation gives a hash. It assumes that `length`, a comparison and arithmetic on a number give a value that cannot change.",
  calls: {
    freeze(call, context) {
      if (!isCall(call, null, { receiver: true, safeNavigation: false })) return;
      const { receiver } = call;
      const value = receiver.kind === "parentheses" ? soleStatement(receiver) : receiver;
      if (!value) return;
      // `(a * 2)` may well be a string or an array.
      const isGuess = value !== receiver && isOperandTimesNumber(value);
      const isResult =
        value === receiver
          ? isCall(value, SIZES, { safeNavigation: false })
          : isNumericOrBoolean(value);
      if (!isResult && !isGuess && !isFrozenLiteral(value, context)) return;
      context.report(
        call,
        "Remove `freeze`: this is frozen already.",
        unsafe(removeCall(call), (isGuess && !isResult) || isSizeOfUnknown(value)),
      );
    },
  },
});

function isFrozenLiteral(node: Node, { rubyVersion, analyze }: Context): boolean {
  if (isKind(node, STRING_KINDS) || isSourceKeyword(node, "__FILE__")) {
    return (rubyVersion < 3 || !isInterpolated(node)) && analyze(frozenStringSetting) === true;
  }
  if (isKind(node, ["regexp", "range"])) return rubyVersion >= 3;
  return node.kind === "symbol" || isBasicLiteral(node);
}

function isNumericOrBoolean(node: Node): boolean {
  if (!isCall(node, null, { arguments: 1, safeNavigation: false })) return false;
  if (COMPARISON_METHODS.has(node.method)) return true;
  return (
    isKind(node.receiver, ["integer", "float"]) &&
    (node.method === "<<" || ARITHMETIC.includes(node.method))
  );
}

function isOperandTimesNumber(node: Node): boolean {
  if (
    !isCall(node, ARITHMETIC, { safeNavigation: false }) ||
    !isKind(soleArgument(node), ["integer", "float"])
  )
    return false;
  return !isString(node.receiver) && node.receiver?.kind !== "array";
}

/** The `count` of a grouped Active Record relation is a hash. */
function isSizeOfUnknown(node: Node): boolean {
  return isCall(node, SIZES) && node.method !== "length" && evidentClassOf(node.receiver) === null;
}
