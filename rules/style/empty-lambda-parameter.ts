import { defineRule, remove } from "../../src/lint/index.js";

export default defineRule({
  name: "Style/EmptyLambdaParameter",
  tier: "gate",
  fix: "safe",
  why: "A lambda without parameters needs no parentheses.",
  bad: "scope :active, ->() { where(active: true) }",
  good: "scope :active, -> { where(active: true) }",
  fixSafety:
    "A lambda takes no arguments with and without empty parentheses, so the fix assumes nothing.",
  nodes: {
    lambda({ arrow, block: { parameters } }, { report }) {
      if (!parameters || parameters.children.length > 0) return;
      report(
        parameters,
        "Drop the empty parentheses.",
        remove({ start: arrow.end, end: parameters.end }),
      );
    },
  },
});
