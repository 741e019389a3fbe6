import { defineRule, isSoleParameter, onCalls, soleStatement, span } from "../../src/lint/index.js";

export default defineRule({
  name: "Performance/ZipWithoutBlock",
  tier: "gate",
  why: "`zip` with no arguments wraps each element in an array, without calling a block.",
  bad: "ids.map { |id| [id] }",
  good: "ids.zip",
  differs: "`|id,|` takes each element apart, so it is not reported.",
  calls: onCalls(["map", "collect"], (call, { report }) => {
    const result = soleStatement(call.block);
    if (result?.kind !== "array" || result.elements.length !== 1) return;
    if (!call.receiver || !call.block || call.arguments.length > 0) return;
    if (!isSoleParameter(result.elements[0], call.block)) return;
    report(span(call.name, call), "Use `zip`.");
  }),
});
