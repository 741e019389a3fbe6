import { defineRule, replace, stringValue } from "../../src/lint/index.js";
import { parseRegexp, patternText } from "../../src/syntax/query/regexp/index.js";

const MESSAGE = "This range also holds the punctuation between `Z` and `a`.";

export default defineRule({
  name: "Lint/MixedCaseRange",
  tier: "gate",
  fix: "unsafe",
  why: "Six punctuation marks lie between `Z` and `a`, so a range across the two cases holds more than letters.",
  bad: "/[A-z]/",
  good: "/[A-Za-z]/",
  fixSafety:
    "Always unsafe: the class no longer matches the six marks between `Z` and `a`, `_` among them.",
  nodes: {
    range(range, { report }) {
      if (range.left?.kind !== "string" || range.right?.kind !== "string") return;
      const [first, last] = [stringValue(range.left), stringValue(range.right)];
      if (first?.length === 1 && last?.length === 1 && caseOf(first) !== caseOf(last))
        report(range, MESSAGE);
    },
    regexp(regexp, { report, tree }) {
      if (!/[A-Z]-[a-z]/.test(patternText(regexp, tree))) return;
      for (const range of parseRegexp(regexp, tree)) {
        if (range.kind !== "range" || !/^[A-Z]-[a-z]$/.test(range.text)) continue;
        const split = range.text.replace("-", "-Za-").replace("Z-Z", "Z").replace("a-a", "a");
        report(range, MESSAGE, replace(range, split));
      }
    },
  },
});

function caseOf(character: string): "upper" | "lower" | null {
  if (/[A-Z]/.test(character)) return "upper";
  return /[a-z]/.test(character) ? "lower" : null;
}
