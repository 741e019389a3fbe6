import { defineRule, onCalls, replace } from "../../src/lint/index.js";
import { dropLink, selectorRange, takesOneArgument } from "./shared/enumerator-links.js";

export default defineRule({
  name: "Lint/RedundantWithObject",
  tier: "gate",
  fix: "unsafe",
  why: "There is no need to carry an object along when the block does not take it.",
  bad: "rows.each_with_object([]) { |row| print(row) }",
  good: "rows.each { |row| print(row) }",
  differs: "`with_object` on a plain name gets no fix, since nothing is left to take the block.",
  fixSafety: "Always unsafe: the call then returns the collection, and no longer the object.",
  calls: onCalls(["each_with_object", "with_object"], (call, { report }) => {
    if (!call.block || call.arguments.length !== 1 || !takesOneArgument(call.block)) return;
    const range = selectorRange(call);
    const fix = call.method === "with_object" ? dropLink(call) : replace(range, "each");
    report(range, "The block does not take the object.", fix);
  }),
});
