import {
  defineRule,
  hasClauses,
  isKind,
  isSetter,
  onNodes,
  ownerOf,
  walk,
} from "../../src/lint/index.js";
import type { Node, Token } from "../../src/syntax/index.js";

export default defineRule({
  name: "Lint/AssignmentInCondition",
  tier: "gate",
  why: "An `=` in a condition is often a mistyped `==`. Parentheses around the assignment show that it is meant.",
  bad: "greet(user) if user = find_user",
  good: "greet(user) if (user = find_user)",
  nodes: onNodes(["if", "while"], (node, { report }) => {
    if (node.kind === "while" && node.postTest) return;
    walk(node.condition, (part) => {
      if (isKind(part, ["block", "defined"])) return false;
      if (part.kind === "call" && !isSetter(part)) return false;
      const equals = equalsOf(part);
      if (!equals) return true;
      if (isSetApart(part)) return false;
      report(equals, "Use `==`, or put the assignment in parentheses.");
      return true;
    });
  }),
});

function equalsOf(node: Node): Token | null {
  if (node.kind === "call") return node.equals;
  return isKind(node, ["assignment", "multipleAssignment"]) ? node.operator : null;
}

function isSetApart(assignment: Node): boolean {
  const owner = ownerOf(assignment);
  if (isKind(owner, ["parentheses", "interpolation"])) return true;
  const { parent } = assignment;
  if (owner?.kind === "begin" && !hasClauses(owner)) return false;
  return parent?.kind === "body" && parent.statements.length > 1;
}
