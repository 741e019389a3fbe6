import {
  commentsIn,
  defineRule,
  elseBody,
  onNodes,
  remove,
  soleStatement,
  span,
  statementsOf,
  wholeLines,
} from "../../src/lint/index.js";

export default defineRule({
  name: "Style/EmptyElse",
  tier: "gate",
  fix: "safe",
  why: "A conditional gives `nil` when no branch runs, so an `else` that is empty or only says `nil` adds nothing. One with a comment is accepted.",
  bad: "if signed_in?\n  greet user\nelse\n  nil\nend",
  good: "greet user if signed_in?",
  fixSafety: "The conditional gives `nil` with and without the branch, so the fix assumes nothing.",
  nodes: onNodes(["if", "case"], (node, { report, tree }) => {
    if (!node.else || !node.close) return;
    const body = elseBody(node);
    const branch = body?.parent;
    if (
      branch?.kind !== "else" ||
      (statementsOf(body).length > 0 && soleStatement(body)?.kind !== "nil")
    ) {
      return;
    }
    if (commentsIn(wholeLines(span(node.else, node.close), tree), tree).length > 0) return;
    report(
      branch.keyword,
      "Drop this `else`.",
      remove({ start: branch.start, end: node.close.start }),
    );
  }),
});
