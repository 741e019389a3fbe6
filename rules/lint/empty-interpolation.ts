import { defineRule, isString, unsafe } from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";
import { inlineText, isInWordList } from "./shared/inline-text.js";

export default defineRule({
  name: "Lint/EmptyInterpolation",
  tier: "gate",
  fix: "safe",
  rewrites: ["`"],
  why: "An interpolation of nothing adds nothing to the string.",
  bad: '"Total: #{}"',
  good: '"Total: #{total}"',
  differs:
    "There is no fix where the text on both sides would join into an interpolation, an escape or a heredoc's indentation.",
  fixSafety:
    "The fix is unsafe for a bare `#{}`, whose value was probably forgotten, and where `frozen_string_literal` would then freeze the string.",
  nodes: {
    interpolation(node, context) {
      if (!node.body.statements.every(isBlank) || isInWordList(node)) return;
      const fix = inlineText(node, "", context);
      const isUnfinished = node.body.statements.length === 0;
      context.report(
        node,
        "This interpolation is empty.",
        fix && unsafe(fix.edits, !fix.safe || isUnfinished),
      );
    },
  },
});

function isBlank(node: Node): boolean {
  return node.kind === "nil" || (node.kind === "string" && isString(node, ""));
}
