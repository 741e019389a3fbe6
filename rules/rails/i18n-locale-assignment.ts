import { defineRule, isConstant, isSafeNavigation } from "../../src/lint/index.js";
import { TEST_PATHS } from "./shared/paths.js";

export default defineRule({
  name: "Rails/I18nLocaleAssignment",
  tier: "named",
  plugin: "standard-rails",
  why: "The locale stays set after the test, so that later ones pass or fail by the order in which they run.",
  bad: "I18n.locale = :nl",
  good: "I18n.with_locale(:nl) { visit cart_path }",
  example: { path: "test/system/cart_test.rb" },
  paths: TEST_PATHS,
  calls: {
    "locale="(call, { report }) {
      if (!isConstant(call.receiver, "I18n") || isSafeNavigation(call)) return;
      report(call, "Use `I18n.with_locale`, which puts the locale back.");
    },
  },
});
