import { defineRule } from "../../src/lint/index.js";
import { toDoubleQuotes } from "./shared/single-quotes.js";

export default defineRule({
  name: "Style/QuotedSymbols",
  tier: "gate",
  fix: "safe",
  why: "A symbol that needs quotes has the same ones as a string.",
  bad: ":'can\\'t'",
  good: ':"can\'t"',
  differs:
    "Only a symbol with an escape in it, or in a heredoc, is reported, and not one with `\\\\` before a letter. The printer changes the quotes of those without an escape.",
  fixSafety: "Both spellings are the same symbol, so the fix assumes nothing.",
  nodes: {
    symbol(node, { report, tree }) {
      const fix = toDoubleQuotes(node, tree);
      if (fix) report(node, "Use double quotes.", fix);
    },
  },
});
