import { defineRule, isSingleLine, replace } from "../../src/lint/index.js";

export default defineRule({
  name: "Style/DefWithParentheses",
  tier: "gate",
  fix: "safe",
  why: "A method without parameters needs no parentheses.",
  bad: "def total()\n  items.sum\nend",
  good: "def total\n  items.sum\nend",
  differs:
    "When the body starts on the same line, the fix puts `;` before it, so that it is not read as a parameter.",
  fixSafety: "Both spellings define the same method, so the fix assumes nothing.",
  nodes: {
    def(def, { report, text, tree }) {
      const { parameters, equals } = def;
      if (!parameters?.open || parameters.elements.length > 0) return;
      // Without the parentheses, `def a()=b` would define `a=`.
      if (equals?.start === parameters.end) return;
      const runsOn =
        !equals && !/^[ \t]*[;#\n]/.test(text({ start: parameters.end, end: def.end }));
      if (runsOn && isSingleLine(def, tree)) return;
      report(parameters, "Drop the empty parentheses.", replace(parameters, runsOn ? ";" : ""));
    },
  },
});
