import { defineRule, remove } from "../../src/lint/index.js";

export default defineRule({
  name: "Style/EmptyBlockParameter",
  tier: "gate",
  fix: "safe",
  why: "A block without parameters needs no pipes.",
  bad: "retrying { || fetch }",
  good: "retrying { fetch }",
  fixSafety:
    "A block takes the same arguments with and without empty pipes, so the fix assumes nothing.",
  nodes: {
    block({ parameters, open, parent }, { report }) {
      if (!parameters || parameters.children.length > 0 || parent?.kind === "lambda") return;
      report(parameters, "Drop the empty pipes.", remove({ start: open.end, end: parameters.end }));
    },
  },
});
