import { defineRule, replace, unsafe } from "../../src/lint/index.js";

export default defineRule({
  name: "Rails/ToFormattedS",
  tier: "named",
  plugin: "standard-rails",
  requires: { railties: ">= 7.0" },
  fix: "safe",
  rewrites: ["to_formatted_s", "to_fs"],
  why: "`to_fs` and `to_formatted_s` are one method, and `to_fs` is the name that Rails itself uses.",
  bad: "paid_at.to_formatted_s(:db)",
  good: "paid_at.to_fs(:db)",
  fixSafety:
    "The fix assumes that the method is Active Support's, which has both names. It is unsafe on `self`, whose class may have only the one.",
  calls: {
    to_formatted_s({ name, receiver }, { report }) {
      const isOwn = !receiver || receiver.kind === "self";
      report(name, "Use `to_fs`.", unsafe(replace(name, "to_fs"), isOwn));
    },
  },
});
