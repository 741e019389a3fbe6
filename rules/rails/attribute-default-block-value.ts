import { defineRule, findPair, insertAfter, isCall, isKind, wrap } from "../../src/lint/index.js";
import { macroOptionsOf } from "./shared/models.js";

export default defineRule({
  name: "Rails/AttributeDefaultBlockValue",
  tier: "named",
  plugin: "standard-rails",
  why: "A default is worked out once, when the class loads, and all records share it. A lambda gives each record a fresh one.",
  bad: "class Kite < ApplicationRecord\n  attribute :made_at, :datetime, default: Time.current\nend",
  good: "class Kite < ApplicationRecord\n  attribute :made_at, :datetime, default: -> { Time.current }\nend",
  differs: "The fix for `default:` without a value spells the value out.",
  fix: "unsafe",
  fixSafety:
    "Always unsafe: the default is then worked out for each record, and may have another value each time.",
  example: { path: "app/models/kite.rb" },
  paths: /(?:^|\/)app\/models\//,
  calls: {
    attribute(call, { report, text }) {
      if (!isCall(call, null, { receiver: false, arguments: [2, 3] })) return;
      const pair = findPair(macroOptionsOf(call), "default");
      if (!pair) return;
      const { value, form } = pair;
      if (
        !isKind(value, ["array", "hash"]) &&
        !isCall(value, null, { block: false, safeNavigation: false })
      )
        return;
      const fix =
        form === "shorthand"
          ? insertAfter(pair, ` -> { ${text(value)} }`)
          : wrap(value, "-> { ", " }");
      report(value, "Put this default in a lambda, so that each record gets its own.", fix);
    },
  },
});
