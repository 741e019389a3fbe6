import { defineRule, enclosing, mayHaveEffect, replace, unsafe } from "../../src/lint/index.js";

export default defineRule({
  name: "Lint/TopLevelReturnWithArgument",
  tier: "gate",
  fix: "safe",
  excludedPaths: /\.jb$/,
  why: "A `return` outside any method stops loading the file. Its value goes nowhere, and is no exit status.",
  bad: "return 1 unless enabled?",
  good: "return unless enabled?",
  differs:
    "The fix is unsafe where the value is not a literal, since it would no longer be evaluated.",
  nodes: {
    return(node, { report }) {
      if (node.arguments.length === 0 || enclosing(node, ["def", "block"])) return;
      const hasEffect = node.arguments.some(mayHaveEffect);
      report(
        node,
        "At the top level, this value is ignored.",
        unsafe(replace(node, "return"), hasEffect),
      );
    },
  },
});
