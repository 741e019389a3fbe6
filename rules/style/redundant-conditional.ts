import {
  COMPARISON_METHODS,
  constantName,
  defineRule,
  isBasicLiteral,
  isCall,
  isLiteral,
  replace,
  replaceExpression,
  soleStatement,
  unsafe,
} from "../../src/lint/index.js";
import type { Call } from "../../src/syntax/index.js";

const CLASS_NAME = /[a-z]\w*$/;

export default defineRule({
  name: "Style/RedundantConditional",
  tier: "gate",
  fix: "safe",
  why: "A comparison is already true or false.",
  bad: "count == limit ? true : false",
  good: "count == limit",
  differs: "The fix adds parentheses where the comparison needs them.",
  fixSafety:
    "The fix assumes that a comparison gives `true` or `false`. It is unsafe where classes may be compared, since `String < Integer` is `nil`, and for `===` on what may be a lambda.",
  nodes: {
    if(node, { report, text }) {
      const { condition } = node;
      if (node.else?.kind !== "else") return;
      if (!isCall(condition, COMPARISON_METHODS, { arguments: 1, safeNavigation: false })) return;
      const results = `${soleStatement(node)?.kind ?? ""} ${soleStatement(node.else)?.kind ?? ""}`;
      if (results !== "true false" && results !== "false true") return;
      const isInverted = (results === "false true") !== node.negated;
      const result = isInverted ? `!(${text(condition)})` : text(condition);
      const fix =
        node.form === "elsif"
          ? replace(node, `else\n${result}`)
          : replaceExpression(node, result, isInverted ? "!" : condition);
      report(
        node,
        `Use the comparison itself${isInverted ? ", negated" : ""}.`,
        unsafe(fix, !isInverted && mayBeNoBoolean(condition)),
      );
    },
  },
});

/** `String < Integer` is nil, and a lambda's `===` gives whatever the lambda does. */
function mayBeNoBoolean({ method, receiver, children }: Call): boolean {
  if (method === "===")
    return !isLiteral(receiver) && !CLASS_NAME.test(constantName(receiver) ?? "");
  return /^[<>]/.test(method) && !children.some(isBasicLiteral);
}
