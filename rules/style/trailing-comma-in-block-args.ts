import { defineRule, remove } from "../../src/lint/index.js";

export default defineRule({
  name: "Style/TrailingCommaInBlockArgs",
  tier: "gate",
  fix: "unsafe",
  why: "A trailing comma matters only after a single parameter, where it takes the first element of an array.",
  bad: "pairs.each { |key, value,| store(key, value) }",
  good: "pairs.each { |key, value| store(key, value) }",
  differs:
    "The comma after a single parameter is always accepted: in `|(a, b),|`, and when another block follows in the chain.",
  fixSafety:
    "The fix is always unsafe, as it is in RuboCop: the comma may mark values that the block means to ignore, or a parameter that was lost.",
  nodes: {
    parameters({ trailingComma, elements, locals }, { report }) {
      if (!trailingComma || elements.length < 2 || locals.length > 0) return;
      report(trailingComma, "Remove the trailing comma.", remove(trailingComma));
    },
  },
});
