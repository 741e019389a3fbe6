import { defineRule, onCalls } from "../../src/lint/index.js";
import { checkSubset, FILTERS } from "./shared/hash-subset.js";

export default defineRule({
  name: "Style/HashExcept",
  tier: "gate",
  fix: "unsafe",
  minRuby: 3.0,
  why: "`except` drops keys by name, with no block to read. With `standard-rails`, tests with `in?` and `exclude?` count too.",
  bad: "options.reject { |key, _| key == :password }",
  good: "options.except(:password)",
  differs:
    "A test is accepted when its keys come from the entry itself, or when it looks for the key in a string. The fix never splats a single key.",
  fixSafety:
    "The fix is always unsafe: the receiver may be an array of pairs or another collection that has no `except`, or one that converts its keys.",
  calls: onCalls(FILTERS, (call, context) => checkSubset(call, "except", context)),
});
