import {
  defineRule,
  isInterpolated,
  isSafeNavigation,
  isSingleLine,
  onCalls,
  operandText,
  replace,
  replaceExpression,
  soleArgument,
  textOf,
} from "../../src/lint/index.js";
import type { Node, Tree } from "../../src/syntax/index.js";
import { copTakesForConstant } from "../shared/cop-quirks.js";

const MIRRORED: Readonly<Record<string, string>> = {
  "==": "==",
  "!=": "!=",
  "<": ">",
  "<=": ">=",
  ">": "<",
  ">=": "<=",
};

export default defineRule({
  name: "Style/YodaCondition",
  tier: "gate",
  fix: "unsafe",
  why: "A comparison reads best with the thing that varies first.",
  bad: "retry_later if 3 > attempts",
  good: "retry_later if attempts < 3",
  differs: "The fix adds parentheses where an operand needs them.",
  fixSafety:
    "The fix is always unsafe: it calls the other operand's method, and `a == b` need not agree with `b == a`.",
  calls: onCalls(Object.keys(MIRRORED), (call, { report, tree }) => {
    const [left, right] = [call.receiver, soleArgument(call)];
    if (
      !left ||
      !right ||
      isSafeNavigation(call) ||
      !copTakesForConstant(left) ||
      copTakesForConstant(right)
    )
      return;
    if (isComposed(left, tree) || isMainCheck(left, right)) return;
    const mirrored = `${operandText(right, "|", tree)} ${MIRRORED[call.method] ?? ""} ${textOf(left, tree)}`;
    const fix =
      call.form === "binary" ? replace(call, mirrored) : replaceExpression(call, mirrored, "==");
    report(call, "Put the fixed value on the right.", fix);
  }),
});

/** A string or regexp in several pieces or lines. */
function isComposed(node: Node, tree: Tree): boolean {
  if (node.kind === "heredoc")
    return (
      isInterpolated(node) ||
      tree.lines.lineOf(node.terminator.start) > tree.lines.lineOf(node.content.start) + 1
    );
  return (
    node.kind === "concatenation" ||
    isInterpolated(node) ||
    (node.kind === "string" && !isSingleLine(node, tree))
  );
}

/** `__FILE__ == $0` is an idiom. */
function isMainCheck(left: Node, right: Node): boolean {
  return (
    left.kind === "sourceKeyword" &&
    right.kind === "globalVariable" &&
    ["$0", "$PROGRAM_NAME"].includes(right.name.text)
  );
}
