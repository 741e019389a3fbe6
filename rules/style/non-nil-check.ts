import {
  defineRule,
  hasClauses,
  isCall,
  lastStatement,
  operandText,
  ownerOf,
  replaceExpression,
  soleArgument,
  soleStatement,
  withParentheses,
} from "../../src/lint/index.js";
import type { Call } from "../../src/syntax/index.js";

export default defineRule({
  name: "Style/NonNilCheck",
  tier: "gate",
  fix: "safe",
  why: "`nil?` asks the question directly.",
  bad: "notify if user != nil",
  good: "notify if !user.nil?",
  calls: {
    "!="(call, { report, tree }) {
      if (!isCall(call, null, { receiver: true, safeNavigation: false })) return;
      if (soleArgument(call)?.kind !== "nil" || endsPredicate(call)) return;
      const check = `!${operandText(call.receiver, "primary", tree)}.nil?`;
      report(call, "Use `!` and `nil?`.", replaceExpression(call, check, "!"));
    },
  },
});

function endsPredicate(call: Call): boolean {
  const outer = withParentheses(call);
  const def = ownerOf(outer);
  if (def?.kind !== "def" || !def.name.text.endsWith("?") || hasClauses(def)) return false;
  return lastStatement(def) === call || soleStatement(def) === outer;
}
