import { defineRule, insertBefore, remove } from "../../src/lint/index.js";
import { blockThatCopSees } from "./shared/cop-blocks.js";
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
      if (pluck.receiver?.kind !== "constant" || blockThatCopSees(uniq)) return;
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
