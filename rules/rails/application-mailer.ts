import { defineRule } from "../../src/lint/index.js";
import { preferBaseClass } from "./shared/base-classes.js";

export default defineRule({
  name: "Rails/ApplicationMailer",
  tier: "named",
  plugin: "standard-rails",
  why: "A mailer that bypasses `ApplicationMailer` misses what the app sets up there, such as the sender and the layout.",
  bad: "class ReceiptMailer < ActionMailer::Base\nend",
  good: "class ReceiptMailer < ApplicationMailer\nend",
  fix: "unsafe",
  fixSafety:
    "Always unsafe: the class gains all that `ApplicationMailer` does, and there may be no such class.",
  requires: { railties: ">= 5.0" },
  ...preferBaseClass("ApplicationMailer", "ActionMailer::Base"),
});
