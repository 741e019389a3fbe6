import { defineRule, isString, remove } from "../../src/lint/index.js";

export default defineRule({
  name: "Lint/TripleQuotes",
  tier: "gate",
  fix: "safe",
  why: "Ruby has no triple quotes. They are an ordinary string between two empty ones.",
  bad: 'notice = """Closed today"""',
  good: 'notice = "Closed today"',
  fixSafety: "Only empty strings go, so the fix assumes nothing.",
  nodes: {
    concatenation(node, { report, tree }) {
      if (!/^["']{3}/.test(tree.text.slice(node.start, node.start + 3))) return;
      const empty = node.strings.filter((string) => isString(string, ""));
      if (empty.length === 0) return;
      const extra = empty.length === node.strings.length ? empty.slice(1) : empty;
      report(node, "Use one quote at each end, or a heredoc.", extra.map(remove));
    },
  },
});
