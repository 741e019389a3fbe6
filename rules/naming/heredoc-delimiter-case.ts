import { defineRule, replace } from "../../src/lint/index.js";

export default defineRule({
  name: "Naming/HeredocDelimiterCase",
  tier: "gate",
  fix: "safe",
  why: "A delimiter in capitals stands out from the text that it ends.",
  bad: "query = <<~sql\n  SELECT 1\nsql",
  good: "query = <<~SQL\n  SELECT 1\nSQL",
  differs:
    "There is no fix when the text has the new delimiter in it, since that could end the heredoc early. The fix keeps the indentation of the last line.",
  fixSafety: "The delimiter is no part of the text, so the fix assumes nothing.",
  nodes: {
    heredoc(heredoc, { report, text }) {
      const { tag, terminator, content } = heredoc;
      const capitals = tag.toUpperCase();
      if (tag === capitals) return;
      const endsEarly = text(content)
        .split("\n")
        .some((line) => line.trim() === capitals);
      const edits = [heredoc, terminator].map((range) => replace(range, text(range).toUpperCase()));
      report(terminator, `Write the delimiter as \`${capitals}\`.`, endsEarly ? null : edits);
    },
  },
});
