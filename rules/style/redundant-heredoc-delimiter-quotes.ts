import { defineRule, replace } from "../../src/lint/index.js";

const NEEDS_SINGLE_QUOTES = /#[{@$]|\\/;

export default defineRule({
  name: "Style/RedundantHeredocDelimiterQuotes",
  tier: "gate",
  fix: "safe",
  why: "Quotes around a heredoc's tag suggest that the text holds something they protect.",
  bad: "puts <<~'USAGE'\n  tool FILE\nUSAGE",
  good: "puts <<~USAGE\n  tool FILE\nUSAGE",
  fixSafety: "The text has nothing that the quotes protect, so the fix assumes nothing.",
  nodes: {
    heredoc(node, { report, text }) {
      const { quote, indent, tag, content } = node;
      if (quote === "" || quote === "`" || !/^\w+$/.test(tag)) return;
      if (quote === "'" && NEEDS_SINGLE_QUOTES.test(text(content))) return;
      report(node, `Write \`<<${indent}${tag}\`.`, replace(node, `<<${indent}${tag}`));
    },
  },
});
