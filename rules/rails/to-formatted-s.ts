import { defineRule, isSymbol, replace, unsafe } from "../../src/lint/index.js";
import { maySupportOlderRails } from "./shared/rails-version.js";
import { FORMATS } from "./shared/times.js";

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
    "A class of your own may have only the one name. So the fix is unsafe on `self`, and unless the format is one of Active Support's, such as `:db`. It is also unsafe in a gem that gives no `target_rails_version`, as it may support Rails 6.",
  calls: {
    to_formatted_s({ name, receiver, arguments: [format] }, { project, report }) {
      const isOwn = !receiver || receiver.kind === "self";
      const isSafe = !isOwn && isSymbol(format, FORMATS) && !maySupportOlderRails(project);
      report(name, "Use `to_fs`.", unsafe(replace(name, "to_fs"), !isSafe));
    },
  },
});
