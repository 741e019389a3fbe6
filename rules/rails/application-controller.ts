import { defineRule } from "../../src/lint/index.js";
import { preferBaseClass } from "./shared/base-classes.js";

export default defineRule({
  name: "Rails/ApplicationController",
  tier: "named",
  plugin: "standard-rails",
  why: "A controller that bypasses `ApplicationController` misses what the app sets up there, such as authentication.",
  bad: "class KitesController < ActionController::Base\nend",
  good: "class KitesController < ApplicationController\nend",
  fix: "unsafe",
  fixSafety:
    "Always unsafe: the class gains all that `ApplicationController` does, and there may be no such class.",
  ...preferBaseClass("ApplicationController", "ActionController::Base"),
});
