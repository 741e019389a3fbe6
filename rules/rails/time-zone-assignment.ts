import { defineRule, isConstant, isSafeNavigation } from "../../src/lint/index.js";
import { TEST_PATHS } from "./shared/paths.js";

export default defineRule({
  name: "Rails/TimeZoneAssignment",
  tier: "named",
  plugin: "standard-rails",
  why: "The zone stays set after the test, so that later ones pass or fail by the order in which they run.",
  bad: 'Time.zone = "Oslo"',
  good: 'Time.use_zone("Oslo") { visit calendar_path }',
  example: { path: "test/system/calendar_test.rb" },
  paths: TEST_PATHS,
  calls: {
    "zone="(call, { report }) {
      if (!isConstant(call.receiver, "Time") || isSafeNavigation(call)) return;
      report(call, "Use `Time.use_zone`, which puts the zone back.");
    },
  },
});
