import { defineRule, isKind, isSourceKeyword, STRING_KINDS } from "../../src/lint/index.js";

export default defineRule({
  name: "Lint/UselessDefined",
  tier: "gate",
  why: "`defined?` looks at the expression itself, and a string or symbol is always defined.",
  bad: 'setup if defined?("Rails")',
  good: "setup if defined?(Rails)",
  nodes: {
    defined(node, { report }) {
      const { value } = node;
      const isPath = isSourceKeyword(value, "__FILE__");
      if (isPath || isKind(value, [...STRING_KINDS, "symbol"]))
        report(node, "A string or symbol is always defined.");
    },
  },
});
