import { defineRule, insertBefore, ownerOf, remove, soleStatement } from "../../src/lint/index.js";
import type { Call } from "../../src/syntax/index.js";
import { isPlainCall } from "./shared/cop-calls.js";

export default defineRule({
  name: "Rails/UniqBeforePluck",
  tier: "named",
  plugin: "standard-rails",
  fix: "unsafe",
  why: "`uniq` drops the repeats after all rows are loaded. With `distinct`, the database never sends them.",
  bad: "Order.pluck(:city).uniq",
  good: "Order.distinct.pluck(:city)",
  fixSafety:
    "The fix is always unsafe: the database may compare and order the values otherwise, and the constant need not be a model.",
  differs: "There is no fix for a `uniq` with an argument, such as `&:downcase`.",
  calls: {
    uniq(uniq, { report }) {
      const pluck = uniq.receiver;
      if (!isPlainCall(uniq, null) || !isPlainCall(pluck, "pluck", { arguments: [1, Infinity] }))
        return;
      if (pluck.receiver?.kind !== "constant" || copTakesForCallWithBlock(uniq)) return;
      const edits = [
        insertBefore(pluck.name, "distinct."),
        remove({ start: pluck.end, end: uniq.end }),
      ];
      report(
        uniq.name,
        "Use `distinct` before `pluck`.",
        uniq.arguments.length === 0 ? edits : null,
      );
    },
  },
});

/** The cop cannot tell a call that has a block from one that is all the body of a block. */
function copTakesForCallWithBlock(call: Call): boolean {
  const owner = ownerOf(call);
  return owner?.kind === "block" && soleStatement(owner) === call;
}
