import { defineRule, isCall, keepOnly, span, withoutParentheses } from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";

const ALWAYS_TRUTHY = new Set(
  "to_a to_c to_d to_f to_h to_i to_r to_s to_sym intern inspect hash object_id __id__".split(" "),
);

export default defineRule({
  name: "Lint/UselessOr",
  tier: "gate",
  fix: "unsafe",
  why: "Conversions such as `to_s` and `to_i` never give `nil` or `false`, even for `nil`, so a fallback after one is never used.",
  bad: "params[:page].to_i || 1",
  good: "params[:page]&.to_i || 1",
  differs: "`a || (b || c.to_s)` is accepted: there the conversion is the last resort.",
  fixSafety:
    "Always unsafe: the fallback shows what was meant for a missing value, and the fix deletes it. A class may also have a conversion that gives `nil`.",
  nodes: {
    logical(node, { report }) {
      if (node.form !== "or" || !endsTruthy(node.left)) return;
      report(
        span(node.operator, node.right),
        "The left side is always truthy, so this is never used.",
        keepOnly(node, node.left),
      );
    },
  },
});

function endsTruthy(node: Node): boolean {
  const inner = withoutParentheses(node);
  if (inner.kind !== "logical") return isAlwaysTruthy(node);
  return inner.form === "or" && isAlwaysTruthy(inner.right) && !isAlwaysTruthy(inner.left);
}

function isAlwaysTruthy(node: Node): boolean {
  return isCall(node, ALWAYS_TRUTHY, { arguments: 0, block: false, safeNavigation: false });
}
