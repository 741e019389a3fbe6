import { defineRule, dependsOnOrder, replace, soleStatement } from "../../src/lint/index.js";
import type { Body } from "../../src/syntax/index.js";

export default defineRule({
  name: "Style/EmptyStringInsideInterpolation",
  tier: "gate",
  fix: "safe",
  why: "`nil` interpolates as nothing, so a branch that gives an empty string can go.",
  bad: '"item#{many ? "s" : ""}"',
  good: '"item#{"s" if many}"',
  differs:
    "A conditional with `elsif` is accepted. The fix respects `unless`, and is withheld when the branch has several statements or reads a local that the condition declares.",
  fixSafety: "The fix assumes that `nil.to_s` is empty, as it is unless someone redefines it.",
  nodes: {
    interpolation({ body }, { report, text }) {
      const isBlank = (branch: Body): boolean => ["nil", '""', "''"].includes(text(branch));
      for (const node of body.statements) {
        if (node.kind !== "if" || node.else?.kind !== "else") continue;
        const [first, second] = [node.body, node.else.body];
        const kept = isBlank(first) ? second : isBlank(second) ? first : null;
        if (!kept?.statements.length) continue;
        const keyword = (kept === first) === node.negated ? "unless" : "if";
        const canMove = soleStatement(kept) && !dependsOnOrder(node.condition, kept);
        const edit = replace(node, `${text(kept)} ${keyword} ${text(node.condition)}`);
        report(
          node,
          `Drop the empty branch and use a trailing \`${keyword}\`.`,
          canMove ? edit : null,
        );
      }
    },
  },
});
