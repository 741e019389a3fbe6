import { commentsIn, defineRule, span, statementsOf } from "../../src/lint/index.js";

export default defineRule({
  name: "Lint/EmptyWhen",
  tier: "gate",
  why: "An empty `when` does not fall through to the next one. If it is meant to do nothing, say so with `nil` or a comment.",
  bad: "case state\nwhen :new\nwhen :open then start\nend",
  good: "case state\nwhen :new, :open then start\nend",
  nodes: {
    case(node, { report, lines, tree }) {
      for (const [index, branch] of node.branches.entries()) {
        if (branch.body.statements.length > 0) continue;
        const next = node.branches[index + 1] ?? statementsOf(node.else)[0] ?? node.close;
        const room = { start: branch.start, end: lines.startOf(lines.lineOf(next.start)) };
        if (commentsIn(room, tree).length > 0) continue;
        report(span(branch, branch.conditions.at(-1) ?? branch), "This `when` has no body.");
      }
    },
  },
});
