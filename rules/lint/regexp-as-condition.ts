import {
  SCOPE_KINDS,
  defineRule,
  enclosing,
  findNode,
  isCall,
  isTested,
  replaceExpression,
  unsafe,
} from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";

export default defineRule({
  name: "Lint/RegexpAsCondition",
  tier: "gate",
  fix: "safe",
  rewrites: ["=~"],
  why: "A bare regexp as a condition is matched against `$_`, which few readers expect.",
  bad: "skip if /^#/",
  good: "skip if /^#/.match?(line)",
  differs: "An explicit `/a/.!` is reported too.",
  fixSafety:
    "The fix spells out the match against `$_`. It is unsafe where no `gets`, `readline` or assignment nearby sets `$_`, since the text to match was probably forgotten, and where named groups would become variables.",
  nodes: {
    regexp(regexp, { report, text }) {
      if (!isTested(regexp) || !enclosing(regexp, ["if", "while", "case", "caseIn"])) return;
      const edit = replaceExpression(regexp, `${text(regexp)} =~ $_`, "==");
      // With the regexp on its left, `=~` assigns each named capture to a variable.
      report(
        regexp,
        "This regexp is matched against `$_`.",
        unsafe(edit, regexp.namedGroups.length > 0 || !hasLastLine(regexp)),
      );
    },
  },
});

/** Where nothing sets `$_`, the text to match was more likely forgotten. */
function hasLastLine(regexp: Node): boolean {
  const scope = enclosing(regexp, [...SCOPE_KINDS, "program"]);
  const setsLastLine = (node: Node): boolean =>
    isCall(node, ["gets", "readline"]) ||
    (node.kind === "variableTarget" && node.name.text === "$_");
  return !!scope && findNode(scope, setsLastLine) !== null;
}
