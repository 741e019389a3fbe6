import { defineRule, replace } from "../../src/lint/index.js";

export default defineRule({
  name: "Style/ClassCheck",
  tier: "gate",
  fix: "safe",
  why: "`is_a?` and `kind_of?` are one method. With one name, a search finds every use.",
  bad: "value.kind_of?(Date)",
  good: "value.is_a?(Date)",
  calls: {
    "kind_of?"({ name }, { report }) {
      report(name, "Use `is_a?`.", replace(name, "is_a?"));
    },
  },
});
