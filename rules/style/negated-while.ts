import { defineRule, isCall, lastStatement, replace, textOf } from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";

export default defineRule({
  name: "Style/NegatedWhile",
  tier: "gate",
  fix: "safe",
  why: "`until` is `while` with the negation built in, and the other way round.",
  bad: "wait while !ready?",
  good: "wait until ready?",
  differs: "The fix for `while not(a)` keeps the parentheses.",
  fixSafety:
    "The fix assumes that the condition's value does not override `!`, as a delegator around `nil` does.",
  nodes: {
    while(node, { report, tree }) {
      let condition: Node | null = node.condition;
      while (condition?.kind === "parentheses") condition = lastStatement(condition);
      if (node.postTest || !isCall(condition, "!", { receiver: true, safeNavigation: false })) {
        return;
      }
      if (isCall(condition.receiver, "!")) return;
      const keyword = node.negated ? "while" : "until";
      const isTouching = node.keyword.end === condition.start;
      report(node, `Use \`${keyword}\` and drop the negation.`, [
        replace(node.keyword, isTouching ? `${keyword} ` : keyword),
        replace(condition, textOf(condition.receiver, tree)),
      ]);
    },
  },
});
