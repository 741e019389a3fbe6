import { defineRule, isConstant, replace } from "../../src/lint/index.js";

export default defineRule({
  name: "Security/YAMLLoad",
  tier: "gate",
  fix: "unsafe",
  maxRuby: 3.0,
  why: "Before Ruby 3.1, `YAML.load` builds objects of any class that the text names.",
  bad: "YAML.load(body)",
  good: "YAML.safe_load(body)",
  calls: {
    load({ receiver, name }, { report }) {
      if (isConstant(receiver, "YAML"))
        report(name, "Use `YAML.safe_load`.", replace(name, "safe_load"));
    },
  },
});
