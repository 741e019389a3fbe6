import {
  defineRule,
  isCall,
  isTarget,
  raisesAfterSafeNavigation,
  remove,
  replace,
  span,
  unsafe,
} from "../../src/lint/index.js";

export default defineRule({
  name: "Rails/FindBy",
  tier: "named",
  plugin: "standard-rails",
  fix: "safe",
  rewrites: ["where", "take", "find_by"],
  why: "`find_by` is `where` and `take` in one.",
  bad: "Order.where(code: code).take",
  good: "Order.find_by(code: code)",
  fixSafety:
    "The fix assumes Active Record's methods, which run the same query. It is unsafe in a project with Mongoid, whose `find_by` raises where `take` gives `nil`, and for `a&.where(b).take`, which raises for `nil` and no longer would.",
  differs:
    "The fix takes empty parentheses with it, and leaves a `where` without conditions or a `take` with a block.",
  calls: {
    take(take, { project, report }) {
      const where = take.receiver;
      if (take.arguments.length > 0 || !isCall(where, "where", { block: false })) return;
      const edits = [replace(where.name, "find_by"), remove({ start: where.end, end: take.end })];
      const isFixable = where.arguments.length > 0 && !take.block && !isTarget(take);
      const mayDiffer = raisesAfterSafeNavigation(take) || project.hasGem("mongoid");
      const fix = isFixable ? unsafe(edits, mayDiffer) : null;
      report(span(where.name, take.name), "Use `find_by`.", fix);
    },
  },
});
