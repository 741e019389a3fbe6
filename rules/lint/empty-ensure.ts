import { defineRule, remove } from "../../src/lint/index.js";

export default defineRule({
  name: "Lint/EmptyEnsure",
  tier: "gate",
  fix: "safe",
  why: "An `ensure` with nothing in it does nothing.",
  bad: "def save\n  write\nensure\nend",
  good: "def save\n  write\nensure\n  close\nend",
  fixSafety:
    "An empty `ensure` runs nothing and leaves the value alone, so the fix assumes nothing.",
  nodes: {
    ensure({ keyword, body }, { report }) {
      if (body.statements.length > 0) return;
      report(keyword, "This `ensure` is empty.", remove(keyword));
    },
  },
});
