import {
  COMPARISON_METHODS,
  defineRule,
  isBasicLiteral,
  isCall,
  replace,
  replaceExpression,
  soleStatement,
  unsafe,
} from "../../src/lint/index.js";
import type { Call } from "../../src/syntax/index.js";

export default defineRule({
  name: "Style/RedundantConditional",
  tier: "gate",
  fix: "safe",
  why: "A comparison is already true or false.",
  bad: "count == limit ? true : false",
  good: "count == limit",
  differs:
    "The fix adds parentheses where the comparison needs them. It is unsafe where classes may be compared, since `String < Integer` is `nil`.",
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
        unsafe(fix, !isInverted && mayBeNil(condition)),
      );
    },
  },
});

/** `String < Integer` is nil. */
function mayBeNil({ method, children }: Call): boolean {
  return /^[<>]/.test(method) && !children.some(isBasicLiteral);
}
