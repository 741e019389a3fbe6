import {
  defineRule,
  isCall,
  onCalls,
  operandText,
  replace,
  soleArgument,
  unsafe,
} from "../../src/lint/index.js";

export default defineRule({
  name: "Style/NilComparison",
  tier: "gate",
  fix: "safe",
  why: "`nil?` asks the question directly.",
  bad: "return if user == nil",
  good: "return if user.nil?",
  calls: onCalls(["==", "==="], (call, { report, tree }) => {
    if (!isCall(call, null, { receiver: true, safeNavigation: false })) return;
    if (soleArgument(call)?.kind !== "nil") return;
    const edit = replace(call, `${operandText(call.receiver, "primary", tree)}.nil?`);
    // `NilClass === nil` holds, though `NilClass.nil?` does not.
    report(call.name, "Use `nil?`.", unsafe(edit, call.method === "==="));
  }),
});
