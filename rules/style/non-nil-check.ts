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
  unsafe,
  withParentheses,
} from "../../src/lint/index.js";
import type { Call } from "../../src/syntax/index.js";
import { mayDisagreeOnNil } from "./shared/own-comparison.js";

export default defineRule({
  name: "Style/NonNilCheck",
  tier: "gate",
  fix: "safe",
  rewrites: ["!=", "nil?"],
  why: "`nil?` asks the question directly.",
  bad: "notify if user != nil",
  good: "notify if !user.nil?",
  fixSafety:
    "The fix assumes that the receiver has `nil?`, and equals `nil` only if it is `nil`; a proxy such as `SimpleDelegator.new(nil)` breaks that. It is unsafe in a file that names `BasicObject`, a delegator or `WeakRef`, and after `should`.",
  calls: {
    "!="(call, context) {
      if (!isCall(call, null, { receiver: true, safeNavigation: false })) return;
      if (soleArgument(call)?.kind !== "nil" || endsPredicate(call)) return;
      const check = `!${operandText(call.receiver, "primary", context.tree)}.nil?`;
      const edit = replaceExpression(call, check, "!");
      context.report(call, "Use `!` and `nil?`.", unsafe(edit, mayDisagreeOnNil(call, context)));
    },
  },
});

function endsPredicate(call: Call): boolean {
  const outer = withParentheses(call);
  const def = ownerOf(outer);
  if (def?.kind !== "def" || !def.name.text.endsWith("?") || hasClauses(def)) return false;
  return lastStatement(def) === call || soleStatement(def) === outer;
}
