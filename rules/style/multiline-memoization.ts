import { defineRule, isSingleLine, replace, soleStatement } from "../../src/lint/index.js";

export default defineRule({
  name: "Style/MultilineMemoization",
  tier: "gate",
  fix: "safe",
  why: "`begin` and `end` mark several lines of work more plainly than two lone parentheses.",
  bad: "@report ||= (\n  rows = fetch\n  summarize(rows)\n)",
  good: "@report ||= begin\n  rows = fetch\n  summarize(rows)\nend",
  differs:
    "Parentheses around an `if` with an `else` are accepted, since the printer breaks a long ternary that way.",
  fixSafety:
    "Parentheses and `begin` group the same statements and give the same value, so the fix assumes nothing.",
  nodes: {
    operatorAssignment(node, { report, tree }) {
      const { operator, value } = node;
      if (value.kind !== "parentheses" || operator.text !== "||=" || isSingleLine(value, tree)) {
        return;
      }
      const sole = soleStatement(value);
      if (sole?.kind === "if" && sole.form === "block" && sole.else?.kind === "else") return;
      const { start, end } = value;
      report(node, "Use `begin` and `end`.", [
        replace(
          { start, end: start + 1 },
          /\s/.test(tree.text.charAt(start + 1)) ? "begin" : "begin ",
        ),
        replace({ start: end - 1, end }, /\s/.test(tree.text.charAt(end - 2)) ? "end" : " end"),
      ]);
    },
  },
});
