import {
  defineRule,
  isKind,
  isSafeNavigation,
  replace,
  unsafe,
  VARIABLE_KINDS,
} from "../../src/lint/index.js";

export default defineRule({
  name: "Lint/SafeNavigationWithEmpty",
  tier: "gate",
  fix: "safe",
  why: "For `nil`, `&.empty?` is falsy, so a missing list counts as one with something in it.",
  bad: "return if @items&.empty?",
  good: "return if @items.nil? || @items.empty?",
  differs: "The fix is unsafe where it would call a method twice.",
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
      const hasEffect = !isKind(receiver, [...VARIABLE_KINDS, "constant"]);
      report(
        call,
        "This treats `nil` as not empty. Test for `nil` separately.",
        unsafe(edit, hasEffect),
      );
    },
  },
});
