import {
  assignedValue,
  defineRule,
  isBareArray,
  isSafeNavigation,
  replace,
  wrap,
} from "../../src/lint/index.js";

export default defineRule({
  name: "Rails/IgnoredColumnsAssignment",
  tier: "named",
  plugin: "standard-rails",
  why: "Assigning `ignored_columns` forgets those that a parent class, a concern or an earlier line ignored.",
  bad: 'class Kite < ApplicationRecord\n  self.ignored_columns = ["weight"]\nend',
  good: 'class Kite < ApplicationRecord\n  self.ignored_columns += ["weight"]\nend',
  differs: "The fix puts brackets around a list that has none.",
  fix: "unsafe",
  fixSafety: "Always unsafe: the columns that were ignored before stay ignored.",
  calls: {
    "ignored_columns="(call, { report }) {
      if (!call.equals || isSafeNavigation(call)) return;
      const value = assignedValue(call);
      const brackets = isBareArray(value) ? wrap(value, "[", "]") : [];
      report(call.equals, "Add to the ignored columns with `+=`.", [
        replace(call.equals, "+="),
        ...brackets,
      ]);
    },
  },
});
