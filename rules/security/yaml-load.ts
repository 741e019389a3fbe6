import { defineRule, isCall, replace } from "../../src/lint/index.js";

export default defineRule({
  name: "Security/YAMLLoad",
  tier: "gate",
  fix: "unsafe",
  maxRuby: 3.0,
  why: "Before Ruby 3.1, `YAML.load` builds objects of any class that the text names.",
  bad: "YAML.load(body)",
  good: "YAML.safe_load(body)",
  fixSafety:
    "Always unsafe: `safe_load` raises for symbols, dates, aliases and all else that it is not told to permit.",
  calls: {
    load(call, { report }) {
      const { name } = call;
      if (isCall(call, null, { receiver: "YAML", safeNavigation: false }))
        report(name, "Use `YAML.safe_load`.", replace(name, "safe_load"));
    },
  },
});
