import { between, defineRule, enclosing, replace, wrap } from "../../src/lint/index.js";

export default defineRule({
  name: "Style/RescueModifier",
  tier: "gate",
  fix: "safe",
  why: "A trailing `rescue` swallows every standard error without showing that it does.",
  bad: '"Hello, #{user.name rescue "stranger"}"',
  good: '"Hello, #{user&.name || "stranger"}"',
  differs:
    "Only one inside an interpolation is reported. The printer turns the others into `begin` blocks. The fix does not indent.",
  fixSafety: "Both forms rescue `StandardError` from the same code, so the fix assumes nothing.",
  nodes: {
    rescueModifier(node, { isTemplate, report }) {
      if (!isTemplate && !enclosing(node, ["interpolation"])) return;
      const edits = [
        ...wrap(node, "begin\n", "\nend"),
        replace(between(node.value, node.fallback), "\nrescue\n"),
      ];
      report(node, "Use `begin` and `rescue`, or avoid the error.", edits);
    },
  },
});
