import {
  defineRule,
  isCall,
  isString,
  onCalls,
  replaceExpression,
  soleArgument,
  withoutParentheses,
} from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";

export default defineRule({
  name: "Performance/Casecmp",

  tier: "advice",
  fix: "unsafe",
  why: "`casecmp` compares ASCII strings without regard to case, and copies neither.",
  bad: 'name.downcase == "ada"',
  good: 'name.casecmp("ada").zero?',
  differs: "A comparison called with `&.` is reported too.",
  fixSafety:
    "Always unsafe: `casecmp` folds only ASCII letters, and also accepts a literal in the other case.",
  calls: onCalls(["==", "!=", "eql?"], (call, { report, text }) => {
    const argument = soleArgument(call);
    if (!call.receiver || !argument) return;
    const [left, right] = [convertedString(call.receiver), convertedString(argument)];
    const subject = left ?? right;
    const other = left ? (right ?? plainString(argument)) : plainString(call.receiver);
    if (!subject || !other) return;
    const isNegated = call.method === "!=";
    const replacement = `${isNegated ? "!" : ""}${text(subject)}.casecmp(${text(other)}).zero?`;
    report(
      call,
      "Use `casecmp`.",
      replaceExpression(call, replacement, isNegated ? "!" : "primary"),
    );
  }),
});

/** `name` in `name.downcase`. With `&.` the comparison also allows for nil, as `casecmp` cannot. */
function convertedString(node: Node): Node | null {
  const shape = { arguments: 0, safeNavigation: false };
  return isCall(node, ["downcase", "upcase"], shape) ? node.receiver : null;
}

function plainString(node: Node): Node | null {
  const inner = withoutParentheses(node);
  return isString(inner) ? inner : null;
}
