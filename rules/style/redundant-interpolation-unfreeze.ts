import {
  defineRule,
  isConstant,
  isInterpolated,
  isKind,
  isSafeNavigation,
  keepOnly,
  onCalls,
  soleArgument,
  span,
  STRING_KINDS,
  type Matched,
} from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";

const MESSAGE = "An interpolated string is not frozen, so it needs no copy.";

export default defineRule({
  name: "Style/RedundantInterpolationUnfreeze",
  tier: "gate",
  fix: "safe",
  rewrites: ["+@", "dup", "new"],
  minRuby: 3,
  why: "Since Ruby 3.0, `# frozen_string_literal: true` leaves interpolated strings unfrozen.",
  bad: 'line = +"Hello, #{name}"',
  good: 'line = "Hello, #{name}"',
  fixSafety:
    "The fix assumes that the code never runs on a Ruby before 3.0, which freezes interpolated strings too.",
  calls: {
    ...onCalls(["+@", "dup"], (call, { report }) => {
      if (
        !isInterpolatedString(call.receiver) ||
        isSafeNavigation(call) ||
        call.arguments.length > 0
      )
        return;
      report(call.name, MESSAGE, keepOnly(call, call.receiver));
    }),
    new(call, { report }) {
      const string = soleArgument(call);
      if (!isInterpolatedString(string) || isSafeNavigation(call)) return;
      if (!isConstant(call.receiver, "String") || call.receiver.operator) return;
      report(span(call, call.name), MESSAGE, keepOnly(call, string));
    },
  },
});

function isInterpolatedString(node: Node | null): node is Matched<Node> {
  return isKind(node, STRING_KINDS) && isInterpolated(node);
}
