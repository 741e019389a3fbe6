import {
  defineRule,
  isCall,
  isSame,
  operandText,
  replace,
  soleArgument,
} from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";

export default defineRule({
  name: "Style/ComparableBetween",
  tier: "gate",
  fix: "unsafe",
  why: "`between?` names the value once, and leaves no operator to get backwards.",
  bad: "age >= 13 && age <= 19",
  good: "age.between?(13, 19)",
  differs: "The fix puts parentheses around a value that needs them before a dot.",
  fixSafety:
    "The fix is always unsafe: the value may have `<=` and `>=` without being `Comparable`, as a set does, and it is evaluated once in place of twice.",
  nodes: {
    logical(node, { report, text, tree }) {
      const left = node.form === "and" && inRisingOrder(node.left);
      const right = left && inRisingOrder(node.right);
      if (!left || !right) return;
      const [lower, upper] = isSame(left.high, right.low) ? [left, right] : [right, left];
      if (!isSame(lower.high, upper.low)) return;
      const value = operandText(lower.high, "primary", tree);
      report(
        node,
        "Use `between?`.",
        replace(node, `${value}.between?(${text(lower.low)}, ${text(upper.high)})`),
      );
    },
  },
});

function inRisingOrder(node: Node): { low: Node; high: Node } | null {
  if (!isCall(node, ["<=", ">="], { receiver: true, safeNavigation: false })) return null;
  const other = soleArgument(node);
  if (!other) return null;
  return node.method === "<="
    ? { low: node.receiver, high: other }
    : { low: other, high: node.receiver };
}
