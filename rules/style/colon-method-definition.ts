import { defineRule, replace } from "../../src/lint/index.js";

export default defineRule({
  name: "Style/ColonMethodDefinition",
  tier: "gate",
  fix: "safe",
  why: "`::` suggests a constant. A singleton method is defined as it is called, with a dot.",
  bad: "def self::build\n  new\nend",
  good: "def self.build\n  new\nend",
  fixSafety: "Both spellings define the same method, so the fix assumes nothing.",
  nodes: {
    def({ operator }, { report }) {
      if (operator?.text === "::") {
        report(operator, "Define a method with a dot.", replace(operator, "."));
      }
    },
  },
});
