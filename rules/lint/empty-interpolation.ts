import { defineRule, isString } from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";
import { inlineText, isInWordList } from "./shared/inline-text.js";

export default defineRule({
  name: "Lint/EmptyInterpolation",
  tier: "gate",
  fix: "safe",
  why: "An interpolation of nothing adds nothing to the string.",
  bad: '"Total: #{}"',
  good: '"Total: #{total}"',
  differs:
    "There is no fix where the text on both sides would join into an interpolation, an escape or a heredoc's indentation. The fix is unsafe where `frozen_string_literal` would then freeze the string.",
  nodes: {
    interpolation(node, context) {
      if (!node.body.statements.every(isBlank) || isInWordList(node)) return;
      context.report(node, "This interpolation is empty.", inlineText(node, "", context));
    },
  },
});

function isBlank(node: Node): boolean {
  return node.kind === "nil" || (node.kind === "string" && isString(node, ""));
}
