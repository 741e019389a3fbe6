import {
  defineRule,
  dependsOnOrder,
  operandText,
  ownerOf,
  replace,
  soleStatement,
  span,
  type Matched,
} from "../../src/lint/index.js";
import type { If, Node } from "../../src/syntax/index.js";

export default defineRule({
  name: "Style/NestedModifier",
  tier: "gate",
  fix: "safe",
  why: "Two trailing conditions are tested from right to left. One condition reads in order.",
  bad: "ship if packed? if paid?",
  good: "ship if paid? && packed?",
  differs:
    "A loop with a conditional, as in `a while b if c`, is accepted, since the printer writes it. The fix adds parentheses wherever a condition needs them.",
  fixSafety:
    "The conditions run in the same order. Where `if` meets `unless`, the fix assumes that the inner condition's value does not override `!`.",
  nodes: {
    if(outer, { report, tree }) {
      const inner = outer.form === "modifier" ? soleStatement(outer) : null;
      if (!isModifier(inner) || (outer.parent?.kind === "body" && isModifier(ownerOf(outer)))) {
        return;
      }
      const operator = outer.negated ? "||" : "&&";
      const first = operandText(outer.condition, operator, tree);
      const second =
        inner.negated === outer.negated
          ? operandText(inner.condition, operator, tree)
          : `!${operandText(inner.condition, "!", tree)}`;
      const edit = replace(
        span(inner.keyword, outer),
        `${outer.keyword.text} ${first} ${operator} ${second}`,
      );
      report(
        inner.keyword,
        "Join the two conditions.",
        dependsOnOrder(inner.condition, outer.condition) ? null : edit,
      );
    },
  },
});

function isModifier(node: Node | null): node is Matched<If> {
  return node?.kind === "if" && node.form === "modifier";
}
