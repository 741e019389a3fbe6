import { defineRule, isCall, onCalls, replace, span, symbolProcOf } from "../../src/lint/index.js";

export default defineRule({
  name: "Style/ReverseFind",
  tier: "gate",
  fix: "unsafe",
  minRuby: 4,
  why: "`Array#rfind` searches from the end without a reversed copy.",
  bad: "events.reverse.find(&:failed?)",
  good: "events.rfind(&:failed?)",
  fixSafety: "The fix is always unsafe: only an array has `rfind`.",
  calls: onCalls(["find", "detect"], (call, { report }) => {
    const reverse = call.receiver;
    if (!isCall(reverse, ["reverse", "reverse_each"], { arguments: 0, block: false })) return;
    if (call.arguments.length > (symbolProcOf(call) === null ? 0 : 1)) return;
    const range = span(reverse.name, call.name);
    report(range, "Use `rfind`.", replace(range, "rfind"));
  }),
});
