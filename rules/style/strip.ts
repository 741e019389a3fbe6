import { defineRule, isCall, onCalls, replace, span, withoutBlock } from "../../src/lint/index.js";

export default defineRule({
  name: "Style/Strip",
  aliases: ["Performance/LstripRstrip"],
  tier: "gate",
  fix: "safe",
  rewrites: ["lstrip", "rstrip", "strip"],
  why: "`strip` trims both ends in one step.",
  bad: "line.lstrip.rstrip",
  good: "line.strip",
  fixSafety:
    "The fix assumes that a receiver with `lstrip` and `rstrip` is a string, or has a `strip` that does both.",
  calls: onCalls(["lstrip", "rstrip"], (call, { report }) => {
    const first = call.receiver;
    const other = call.method === "lstrip" ? "rstrip" : "lstrip";
    if (!isCall(first, other, { arguments: 0, block: false }) || call.arguments.length > 0) return;
    const range = span(first.name, withoutBlock(call));
    report(range, "Use `strip`.", replace(range, "strip"));
  }),
});
