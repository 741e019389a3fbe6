import { defineRule, findRepeats, soleStatement } from "../../src/lint/index.js";
import type { If, Node } from "../../src/syntax/index.js";

export default defineRule({
  name: "Lint/DuplicateElsifCondition",
  tier: "gate",
  why: "A branch that repeats an earlier condition never runs.",
  bad: "if open?\n  start\nelsif open?\n  stop\nend",
  good: "if open?\n  start\nelsif closed?\n  stop\nend",
  nodes: {
    if(node, { report }) {
      if (!node.else || node.form === "elsif" || node.form === "ternary") return;
      for (const condition of findRepeats(conditionsFrom(node))) {
        report(condition, "An earlier branch has this condition.");
      }
    },
  },
});

/** An `if` alone in an `else` carries the chain on, as an `elsif` does. */
function conditionsFrom(first: If): Node[] {
  const conditions: Node[] = [];
  let node: Node | null = first;
  while (node?.kind === "if" && !node.negated && node.form !== "ternary") {
    conditions.push(node.condition);
    node = node.else?.kind === "else" ? soleStatement(node.else) : node.else;
  }
  return conditions;
}
