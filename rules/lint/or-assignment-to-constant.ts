import { defineRule, enclosing, replace } from "../../src/lint/index.js";

export default defineRule({
  name: "Lint/OrAssignmentToConstant",
  tier: "gate",
  fix: "unsafe",
  why: "With `||=`, a constant's value depends on which file was loaded first.",
  bad: "LIMIT ||= 10",
  good: "LIMIT = 10",
  fixSafety: "Always unsafe: a value that the constant already has is then overwritten.",
  nodes: {
    operatorAssignment(node, { report }) {
      const { target, operator } = node;
      if (target.kind !== "constantTarget" || operator.text !== "||=") return;
      // A method may not assign a constant with `=`.
      const fix = enclosing(node, ["def"]) ? null : replace(operator, "=");
      report(operator, "Assign the constant once, with `=`.", fix);
    },
  },
});
