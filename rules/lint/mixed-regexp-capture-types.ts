import { defineRule, isInterpolated } from "../../src/lint/index.js";
import { countPlainCaptures } from "../../src/syntax/query/regexp/index.js";

export default defineRule({
  name: "Lint/MixedRegexpCaptureTypes",
  tier: "gate",
  why: "Once a regexp has a named group, its plain groups capture nothing.",
  bad: "/(?<year>\\d+)-(\\d+)/",
  good: "/(?<year>\\d+)-(?<month>\\d+)/",
  nodes: {
    regexp(regexp, { report, tree }) {
      if (isInterpolated(regexp) || regexp.namedGroups.length === 0) return;
      if (countPlainCaptures(regexp, tree) > 0)
        report(regexp, "Name every group that captures, or none.");
    },
  },
});
