import {
  defineRule,
  findOption,
  isConstant,
  isSafeNavigation,
  onCalls,
  replace,
} from "../../src/lint/index.js";

export default defineRule({
  name: "Security/JSONLoad",
  tier: "gate",
  fix: "unsafe",
  why: "`JSON.load` can build objects of any class that the text names. `JSON.parse` builds only data.",
  bad: "JSON.load(body)",
  good: "JSON.parse(body)",
  fixSafety:
    "Always unsafe: `JSON.parse` takes neither an IO nor `nil`, has other options, and builds no objects of your classes.",
  calls: onCalls(["load", "restore"], (call, { report }) => {
    if (!isConstant(call.receiver, "JSON") || call.arguments.length === 0) return;
    if (isSafeNavigation(call) || findOption(call, "create_additions")) return;
    report(call.name, "Use `JSON.parse`.", replace(call.name, "parse"));
  }),
});
