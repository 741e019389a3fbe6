import {
  defineRule,
  enclosing,
  isTested,
  replaceExpression,
  unsafe,
} from "../../src/lint/index.js";

export default defineRule({
  name: "Lint/RegexpAsCondition",
  tier: "gate",
  fix: "safe",
  why: "A bare regexp as a condition is matched against `$_`, which few readers expect.",
  bad: "skip if /^#/",
  good: "skip if /^#/.match?(line)",
  nodes: {
    regexp(regexp, { report, text }) {
      if (!isTested(regexp) || !enclosing(regexp, ["if", "while", "case", "caseIn"])) return;
      const edit = replaceExpression(regexp, `${text(regexp)} =~ $_`, "==");
      // With the regexp on its left, `=~` assigns each named capture to a variable.
      report(
        regexp,
        "This regexp is matched against `$_`.",
        unsafe(edit, regexp.namedGroups.length > 0),
      );
    },
  },
});
