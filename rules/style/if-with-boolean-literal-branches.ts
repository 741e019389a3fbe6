import {
  COMPARISON_METHODS,
  defineRule,
  isCall,
  isKind,
  operandText,
  ownerOf,
  replace,
  replaceExpression,
  soleStatement,
  withoutParentheses,
} from "../../src/lint/index.js";
import type { If, Node } from "../../src/syntax/index.js";
import { isPredicateName } from "./shared/predicates.js";

export default defineRule({
  name: "Style/IfWithBooleanLiteralBranches",
  tier: "gate",
  fix: "unsafe",
  why: "The condition is already `true` or `false`.",
  bad: "stock > 0 ? true : false",
  good: "stock > 0",
  differs:
    "The fix adds parentheses wherever the condition needs them in its new place. Of several statements in parentheses, none is taken for the condition.",
  fixSafety:
    "The fix is always unsafe: a method whose name ends in `?` may return something other than `true` or `false`.",
  nodes: {
    if(node, { report, text, tree }) {
      if (node.else?.kind !== "else") return;
      const [first, second] = [soleStatement(node), soleStatement(node.else)];
      if (
        !isKind(first, ["true", "false"]) ||
        !isKind(second, ["true", "false"]) ||
        first.kind === second.kind
      ) {
        return;
      }
      const { condition, form } = node;
      if (endsLongChain(node) || !isBoolean(condition)) return;
      const isOpposite = (first.kind === "true") === node.negated;
      const value = isOpposite ? `!${operandText(condition, "!", tree)}` : text(condition);
      const fix =
        form === "elsif"
          ? replace(node, `else\n${value}`)
          : replaceExpression(node, value, isOpposite ? "!" : condition);
      const range = form === "ternary" ? { start: condition.end, end: node.end } : node.keyword;
      report(range, "Use the condition itself as the value.", fix);
    },
  },
});

/** The last of several `elsif`s reads best in step with the others. */
function endsLongChain(node: If): boolean {
  const holder =
    node.parent?.kind === "body" && soleStatement(node.parent) ? ownerOf(node) : node.parent;
  const outer = holder?.kind === "else" ? holder.parent : holder;
  return outer?.kind === "if" && outer.form === "elsif";
}

function isBoolean(condition: Node): boolean {
  let node = withoutParentheses(condition);
  for (; node.kind === "logical"; node = withoutParentheses(node.left)) {
    if (!isBoolean(node.right)) return false;
    if (node.form === "and") return true;
  }
  if (!isCall(node, null, { safeNavigation: false, block: false })) return false;
  if (node.method === "!") return isCall(node.receiver, "!");
  return COMPARISON_METHODS.has(node.method) || isPredicateName(node.method);
}
