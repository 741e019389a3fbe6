import {
  defineRule,
  isKind,
  isLiteral,
  isString,
  onNodes,
  pairsOf,
  span,
  STRING_KINDS,
  walk,
} from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";

export default defineRule({
  name: "Lint/LiteralAssignmentInCondition",
  tier: "gate",
  why: "Assigning a literal in a condition always gives the same answer. It is a mistyped `==`.",
  bad: "retry_later if status = 503",
  good: "retry_later if status == 503",
  nodes: onNodes(["if", "while"], (node, { report }) => {
    if (node.kind === "while" && node.postTest) return;
    walk(node.condition, (part) => {
      if (isKind(part, ["assignment", "multipleAssignment"]) && isFixed(part.value)) {
        report(span(part.operator, part.value), "This assigns a literal. Did you mean `==`?");
      }
      return part.kind !== "block";
    });
  }),
});

function isFixed(node: Node): boolean {
  if (node.kind === "array") return node.elements.every(isFixed);
  if (node.kind === "hash")
    return pairsOf(node).every(({ key, value }) => isFixed(key) && isFixed(value));
  if (isKind(node, STRING_KINDS)) return node.kind !== "concatenation" && isString(node);
  return isLiteral(node) && node.kind !== "shell";
}
