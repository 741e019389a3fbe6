import { defineRule, isSafeNavigation, replace } from "../../src/lint/index.js";

export default defineRule({
  name: "Lint/SafeNavigationWithEmpty",
  tier: "gate",
  fix: "unsafe",
  why: "For `nil`, `&.empty?` is falsy, so a missing list counts as one with something in it.",
  bad: "return if @items&.empty?",
  good: "return if @items.nil? || @items.empty?",
  fixSafety:
    "Always unsafe: `a && a.empty?` still takes `nil` for not empty, so it hides the probable bug. It also evaluates the receiver twice.",
  calls: {
    "empty?"(call, { report, text }) {
      const { parent, receiver } = call;
      if (
        !receiver ||
        parent?.kind !== "if" ||
        !isSafeNavigation(call) ||
        isSafeNavigation(receiver)
      )
        return;
      const edit = replace(call, `${text(receiver)} && ${text(receiver)}.empty?`);

      report(call, "This treats `nil` as not empty. Test for `nil` separately.", edit);
    },
  },
});
