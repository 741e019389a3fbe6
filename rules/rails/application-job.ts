import { defineRule } from "../../src/lint/index.js";
import { preferBaseClass } from "./shared/base-classes.js";

export default defineRule({
  name: "Rails/ApplicationJob",
  tier: "named",
  plugin: "standard-rails",
  why: "A job that bypasses `ApplicationJob` misses what the app sets up there, such as retries.",
  bad: "class RestockJob < ActiveJob::Base\nend",
  good: "class RestockJob < ApplicationJob\nend",
  fix: "unsafe",
  fixSafety:
    "Always unsafe: the class gains all that `ApplicationJob` does, and there may be no such class.",
  requires: { railties: ">= 5.0" },
  ...preferBaseClass("ApplicationJob", "ActiveJob::Base"),
});
