import {
  defineRule,
  dependsOnOrder,
  enclosing,
  isSingleLine,
  operandText,
  replaceExpression,
  soleStatement,
  type Edit,
} from "../../src/lint/index.js";
import type { If, Tree } from "../../src/syntax/index.js";

export default defineRule({
  name: "Style/OneLineConditional",
  tier: "gate",
  inTemplates: "withinTag",
  fix: "safe",
  why: "On one line, a ternary is easier to take in than four keywords.",
  bad: '"#{if count == 1 then "item" else "items" end}"',
  good: '"#{(count == 1) ? "item" : "items"}"',
  differs:
    "Only one inside an interpolation is reported, since the printer rewrites the others. There is no fix for an `elsif` or an empty branch.",
  fixSafety: "The same condition chooses the same branch, so the fix assumes nothing.",
  nodes: {
    if(node, { isTemplate, report, tree }) {
      if (node.form !== "block" || !node.else || !isSingleLine(node, tree)) return;
      if (node.body.statements.length > 1 || !(isTemplate || enclosing(node, ["interpolation"])))
        return;
      report(node, "Use a ternary, or give each branch a line.", toTernary(node, tree));
    },
  },
});

function toTernary(node: If, tree: Tree): Edit | null {
  const first = soleStatement(node);
  const second = node.else?.kind === "else" ? soleStatement(node.else) : null;
  if (!first || !second || (node.negated && dependsOnOrder(first, second))) return null;
  const branches = (node.negated ? [second, first] : [first, second]).map((branch) =>
    operandText(branch, "..", tree),
  );
  return replaceExpression(
    node,
    `${operandText(node.condition, "..", tree)} ? ${branches.join(" : ")}`,
    "?:",
  );
}
