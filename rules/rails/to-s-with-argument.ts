import { defineRule, isSymbol, replace } from "../../src/lint/index.js";
import { FORMATS } from "./shared/times.js";

export default defineRule({
  name: "Rails/ToSWithArgument",
  tier: "named",
  plugin: "standard-rails",
  requires: { railties: ">= 7.0" },
  fix: "unsafe",
  why: "Rails 7.0 deprecated passing a format to `to_s`, and 7.1 removed it.",
  bad: "paid_at.to_s(:db)",
  good: "paid_at.to_fs(:db)",
  fixSafety:
    "The fix is always unsafe: the receiver may have a `to_s` of its own that takes a format.",
  calls: {
    to_s(call, { report }) {
      if (!isSymbol(call.arguments[0], FORMATS)) return;
      report(call.name, "`to_s` no longer takes a format.", replace(call.name, "to_formatted_s"));
    },
  },
});
