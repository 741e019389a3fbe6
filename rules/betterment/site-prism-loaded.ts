import { defineRule, isCall, replace } from "../../src/lint/index.js";

export default defineRule({
  name: "Betterment/SitePrismLoaded",
  tier: "advice",
  plugin: "betterlint",
  fix: "unsafe",
  why: "`be_displayed` checks only a page's URL. `be_loaded` also runs its load validations, so the spec does not race the browser.",
  bad: "expect(checkout_page).to be_displayed",
  good: "expect(checkout_page).to be_loaded",
  differs: "An expectation called with `&.` is checked too.",
  fixSafety:
    "Always unsafe: the spec then also runs the page's load validations, and may fail on them.",
  example: { path: "spec/features/checkout_spec.rb" },
  paths: /^spec\/(?:features|system)\/.*_spec\.rb$/,
  calls: {
    be_displayed(matcher, { report }) {
      const { parent, receiver, name } = matcher;
      if (receiver || matcher.arguments.length > 0 || !isCall(parent, null, { arguments: 1 }))
        return;
      if (isCall(parent.receiver, "expect", { receiver: false }))
        report(name, "Use `be_loaded`.", replace(name, "be_loaded"));
    },
  },
});
