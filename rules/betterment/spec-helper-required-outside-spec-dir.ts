import { defineRule, isString, soleArgument } from "../../src/lint/index.js";

export default defineRule({
  name: "Betterment/SpecHelperRequiredOutsideSpecDir",
  tier: "advice",
  plugin: "betterlint",
  why: "RSpec looks only in `spec/`, so a spec elsewhere never runs; and app code that loads a spec helper brings the test setup into production.",
  bad: 'require "rails_helper"',
  good: 'require "rails"',
  excludedPaths: /^spec\//,
  calls: {
    require(call, { report }) {
      if (call.receiver || !isString(soleArgument(call), ["spec_helper", "rails_helper"])) return;
      report(call, "This file loads a spec helper, but is not under `spec/`.");
    },
  },
});
