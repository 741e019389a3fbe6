import { defineRule, findPair, isCall, replace } from "../../src/lint/index.js";

export default defineRule({
  name: "Rails/DelegateAllowBlank",
  tier: "named",
  plugin: "standard-rails",
  fix: "unsafe",
  why: "`delegate` has no `allow_blank`. Its option for a missing target is `allow_nil`.",
  bad: "delegate :name, to: :owner, allow_blank: true",
  good: "delegate :name, to: :owner, allow_nil: true",
  fixSafety:
    "The fix is always unsafe: Rails raises for the unknown option, or in old versions for a missing target, and no longer would.",
  differs: "The fix keeps the colon of `:allow_blank =>`, and does not repeat an `allow_nil`.",
  calls: {
    delegate(call, { report, text }) {
      if (!isCall(call, null, { receiver: false, arguments: 2 })) return;
      const options = call.arguments[1];
      const option = findPair(options, "allow_blank");
      if (option?.value.kind !== "true") return;
      const key = text(option.key).replace("allow_blank", "allow_nil");
      const fix = findPair(options, "allow_nil") ? null : replace(option.key, key);
      report(option, "`delegate` has no such option. Use `allow_nil`.", fix);
    },
  },
});
