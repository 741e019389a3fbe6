import { defineRule, wrap } from "../../src/lint/index.js";

export default defineRule({
  name: "Style/VariableInterpolation",
  tier: "gate",
  fix: "safe",
  why: "Without braces, an interpolation is easy to miss and its end is hard to see.",
  bad: '"Hello, #@name"',
  good: '"Hello, #{@name}"',
  fixSafety: "Both spellings interpolate the same variable, so the fix assumes nothing.",
  nodes: {
    interpolation({ braces, body }, { report }) {
      if (!braces) report(body, "Put braces around the variable.", wrap(body, "{", "}"));
    },
  },
});
