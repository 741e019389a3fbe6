import { defineRule, withoutParentheses } from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";

const MESSAGE = "An earlier pattern matches everything, so this branch never runs.";

export default defineRule({
  name: "Lint/UnreachablePatternBranch",
  tier: "gate",
  minRuby: 2.7,
  why: "A bare name as a pattern matches any value, so no later branch is tried.",
  bad: "case reply\nin other then log(other)\nin String then show(reply)\nend",
  good: "case reply\nin String then show(reply)\nin other then log(other)\nend",
  nodes: {
    caseIn(node, { report }) {
      const index = node.branches.findIndex(({ pattern, guard }) => !guard && matchesAll(pattern));
      if (index < 0) return;
      for (const branch of node.branches.slice(index + 1)) report(branch, MESSAGE);
      if (node.else) report(node.else.keyword, MESSAGE);
    },
  },
});

function matchesAll(node: Node): boolean {
  const pattern = withoutParentheses(node);
  if (pattern.kind === "capturePattern") return matchesAll(pattern.pattern);
  if (pattern.kind === "alternativePattern") return pattern.alternatives.some(matchesAll);
  return pattern.kind === "variableTarget";
}
