import { catchesReturn, defineRule, findAll } from "../../src/lint/index.js";

export default defineRule({
  name: "Lint/EnsureReturn",
  tier: "gate",
  why: "A `return` in `ensure` throws away any exception that was on its way up.",
  bad: "def save\n  write\nensure\n  return close\nend",
  good: "def save\n  write\nensure\n  close\nend",
  differs: "A `return` in a `define_method` block leaves only that method, and is accepted.",
  nodes: {
    ensure({ body }, { report }) {
      for (const node of findAll(body, ["return"], catchesReturn)) {
        report(node, "This `return` swallows any exception.");
      }
    },
  },
});
