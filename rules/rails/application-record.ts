import { defineRule } from "../../src/lint/index.js";
import { preferBaseClass } from "./shared/base-classes.js";

export default defineRule({
  name: "Rails/ApplicationRecord",
  tier: "named",
  plugin: "standard-rails",
  why: "A model that bypasses `ApplicationRecord` misses what the app sets up there, such as its database connections.",
  bad: "class Kite < ActiveRecord::Base\nend",
  good: "class Kite < ApplicationRecord\nend",
  differs:
    "The definition of `ApplicationRecord` itself passes also where its block has numbered parameters.",
  fix: "unsafe",
  fixSafety:
    "Always unsafe: the class gains all that `ApplicationRecord` does, and there may be no such class.",
  requires: { railties: ">= 5.0" },
  excludedPaths: /^db\/migrate\//,
  ...preferBaseClass("ApplicationRecord", "ActiveRecord::Base"),
});
