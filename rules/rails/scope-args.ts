import { defineRule, isCall, wrap } from "../../src/lint/index.js";
import { MODEL_PATHS } from "./shared/paths.js";

const GIVES_CALLABLE = ["lambda", "method", "new", "proc", "to_proc"];

export default defineRule({
  name: "Rails/ScopeArgs",
  tier: "named",
  plugin: "standard-rails",
  why: "A scope's body must be callable, so that its query is built anew on each use. Rails refuses a relation.",
  bad: "class Kite < ApplicationRecord\n  scope :sold, where(sold: true)\nend",
  good: "class Kite < ApplicationRecord\n  scope :sold, -> { where(sold: true) }\nend",
  differs:
    "No fix is offered for a body that is evidently callable already, such as `SoldQuery.new`.",
  fix: "unsafe",
  fixSafety:
    "Always unsafe: code that Rails accepts here gives something callable, and in a lambda that would no longer be called.",
  example: { path: "app/models/kite.rb" },
  paths: MODEL_PATHS,
  calls: {
    scope(call, { report }) {
      const [, body] = call.arguments;
      if (
        !isCall(call, null, { receiver: false, arguments: 2 }) ||
        !isCall(body, null, { block: false, safeNavigation: false })
      )
        return;
      report(
        body,
        "Put the scope's body in a lambda.",
        GIVES_CALLABLE.includes(body.method) ? null : wrap(body, "-> { ", " }"),
      );
    },
  },
});
