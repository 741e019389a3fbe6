import {
  defineRule,
  isCall,
  onCalls,
  operandText,
  replace,
  soleArgument,
  unsafe,
} from "../../src/lint/index.js";
import { mayDisagreeOnNil } from "./shared/own-comparison.js";

export default defineRule({
  name: "Style/NilComparison",
  tier: "gate",
  fix: "safe",
  rewrites: ["==", "===", "nil?"],
  why: "`nil?` asks the question directly.",
  bad: "return if user == nil",
  good: "return if user.nil?",
  fixSafety:
    "The fix assumes that the receiver has `nil?`, and equals `nil` only if it is `nil`; a proxy such as `SimpleDelegator.new(nil)` breaks that. It is unsafe in a file that names `BasicObject`, a delegator or `WeakRef`, after `should`, and for `===`.",
  calls: onCalls(["==", "==="], (call, context) => {
    if (!isCall(call, null, { receiver: true, safeNavigation: false })) return;
    if (soleArgument(call)?.kind !== "nil") return;
    const edit = replace(call, `${operandText(call.receiver, "primary", context.tree)}.nil?`);
    // `NilClass === nil` holds, though `NilClass.nil?` does not.
    const mayDiffer = call.method === "===" || mayDisagreeOnNil(call, context);
    context.report(call.name, "Use `nil?`.", unsafe(edit, mayDiffer));
  }),
});
