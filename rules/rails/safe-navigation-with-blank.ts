import { defineRule, isCall, replace } from "../../src/lint/index.js";

export default defineRule({
  name: "Rails/SafeNavigationWithBlank",
  tier: "named",
  plugin: "standard-rails",
  fix: "unsafe",
  why: "`nil` is blank, but `nil&.blank?` is `nil`. So the condition fails for the blankest value of all.",
  bad: "return if title&.blank?",
  good: "return if title.blank?",
  fixSafety: "The fix is always unsafe: for `nil` the other branch runs.",
  calls: {
    "blank?"(call, { report }) {
      const { parent, operator } = call;
      if (parent?.kind !== "if" || !operator) return;
      if (!isCall(call, null, { safeNavigation: true, arguments: 0, block: false })) return;
      report(
        parent,
        "With `&.`, `nil` does not count as blank here. Use `.blank?`.",
        replace(operator, "."),
      );
    },
  },
});
