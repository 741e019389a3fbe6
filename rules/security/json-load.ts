import { defineRule, findOption, isConstant, onCalls, replace } from "../../src/lint/index.js";

export default defineRule({
  name: "Security/JSONLoad",
  tier: "gate",
  fix: "unsafe",
  why: "`JSON.load` can build objects of any class that the text names. `JSON.parse` builds only data.",
  bad: "JSON.load(body)",
  good: "JSON.parse(body)",
  calls: onCalls(["load", "restore"], (call, { report }) => {
    if (!isConstant(call.receiver, "JSON") || call.arguments.length === 0) return;
    if (findOption(call, "create_additions")) return;
    report(call.name, "Use `JSON.parse`.", replace(call.name, "parse"));
  }),
});
