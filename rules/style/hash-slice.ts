import { defineRule, onCalls } from "../../src/lint/index.js";
import { checkSubset, FILTERS } from "./shared/hash-subset.js";

export default defineRule({
  name: "Style/HashSlice",
  tier: "gate",
  fix: "unsafe",
  minRuby: 2.5,
  why: "`slice` looks up the keys that it is given, where a block visits every entry. With `standard-rails`, tests with `in?` and `exclude?` count too.",
  bad: "options.select { |key, _| ALLOWED.include?(key) }",
  good: "options.slice(*ALLOWED)",
  differs:
    "A test is accepted when its keys come from the entry itself, when it looks for the key in a string, or when it negates `eql?`. The fix never splats a single key.",
  fixSafety:
    "The fix is always unsafe: the receiver may be no hash, and `slice` returns the entries in the order of its arguments.",
  calls: onCalls(FILTERS, (call, context) => checkSubset(call, "slice", context)),
});
