import { defineRule, enclosing } from "../../src/lint/index.js";
import { toDoubleQuotes } from "./shared/single-quotes.js";

export default defineRule({
  name: "Style/StringLiteralsInInterpolation",
  tier: "gate",
  fix: "safe",
  why: "A string inside `#{}` has double quotes like any other.",
  bad: "<<~TEXT\n  Dear #{names.join(', ')},\nTEXT",
  good: '<<~TEXT\n  Dear #{names.join(", ")},\nTEXT',
  differs:
    "Only a string with an escape in it, or in a heredoc, is reported. The printer changes the quotes of the others.",
  fixSafety: "Both spellings are the same string, so the fix assumes nothing.",
  nodes: {
    string(node, { report, tree }) {
      const fix = toDoubleQuotes(node, tree);
      if (fix && enclosing(node, ["interpolation"])) report(node, "Use double quotes.", fix);
    },
  },
});
