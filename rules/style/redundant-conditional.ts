import {
  COMPARISON_METHODS,
  defineRule,
  isCall,
  replace,
  replaceExpression,
  soleStatement,
} from "../../src/lint/index.js";

export default defineRule({
  name: "Style/RedundantConditional",
  tier: "gate",
  fix: "safe",
  why: "A comparison is already true or false.",
  bad: "count == limit ? true : false",
  good: "count == limit",
  differs: "The fix adds parentheses where the comparison needs them.",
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
      report(node, `Use the comparison itself${isInverted ? ", negated" : ""}.`, fix);
    },
  },
});
