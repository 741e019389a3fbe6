import {
  defineRule,
  isString,
  isValueUsed,
  literalText,
  soleArgument,
  unsafe,
} from "../../src/lint/index.js";
import { discard } from "./shared/discard.js";

/** The Ruby version from which each needs no `require`. */
const BUILT_IN_SINCE = new Map([
  ["enumerator", 2.0],
  ["thread", 2.1],
  ["rational", 2.2],
  ["complex", 2.2],
  ["ruby2_keywords", 2.7],
  ["fiber", 3.1],
  ["set", 3.2],
  ["pathname", 4.0],
]);

export default defineRule({
  name: "Lint/RedundantRequireStatement",
  tier: "gate",
  fix: "safe",
  rewrites: ["require"],
  why: "Ruby loads these features by itself, so a `require` does nothing.",
  bad: 'require "thread"\nlock = Mutex.new',
  good: "lock = Mutex.new",
  differs: "The fix leaves the rest of the line alone, and `nil` where the value is used.",
  fixSafety:
    "The fix assumes that the code runs on no Ruby older than the target version. It is unsafe where the value is used, for `pathname`, whose library adds methods such as `rmtree`, and for `set` in a file that names `SortedSet`.",
  calls: {
    require(call, { report, rubyVersion, tree }) {
      const feature = soleArgument(call);
      if (call.receiver || !isString(feature)) return;
      if (rubyVersion < (BUILT_IN_SINCE.get(literalText(feature) ?? "") ?? Infinity)) return;
      // The built-in `Pathname` lacks `find`, `rmtree` and `mktmpdir`, and only set.rb names `SortedSet`.
      const addsMore =
        isString(feature, "pathname") ||
        (isString(feature, "set") && tree.text.includes("SortedSet"));
      report(
        call,
        "This feature is built in.",
        unsafe(discard(call, tree), addsMore || isValueUsed(call)),
      );
    },
  },
});
