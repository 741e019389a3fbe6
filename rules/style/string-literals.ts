import { defineRule, enclosing } from "../../src/lint/index.js";
import { toDoubleQuotes } from "./shared/single-quotes.js";

export default defineRule({
  name: "Style/StringLiterals",
  tier: "gate",
  fix: "safe",
  why: "Strings have double quotes, where an apostrophe needs no backslash.",
  bad: "notice = 'That didn\\'t work'",
  good: 'notice = "That didn\'t work"',
  differs:
    "Only a string with an escape in it is reported. The printer changes the quotes of the others.",
  fixSafety: "Both spellings are the same string, so the fix assumes nothing.",
  nodes: {
    string(node, { report, tree }) {
      const fix = toDoubleQuotes(node, tree);
      if (fix && !enclosing(node, ["interpolation"])) report(node, "Use double quotes.", fix);
    },
  },
});
