import { defineRule, lastStatement } from "../../src/lint/index.js";

export default defineRule({
  name: "Lint/ArrayLiteralInRegexp",
  tier: "gate",
  why: "An array goes into a regexp as its `inspect` text, which makes a character class of its quotes, commas and letters.",
  bad: "/#{%w[cat dog]}/",
  good: "/(?:cat|dog)/",
  nodes: {
    interpolation(node, { report }) {
      if (node.parent?.kind !== "regexp" || lastStatement(node)?.kind !== "array") return;
      report(node, "This array becomes a character class, quotes and commas included.");
    },
  },
});
