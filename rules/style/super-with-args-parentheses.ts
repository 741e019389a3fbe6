import {
  defineRule,
  isCommand,
  parenthesizeArguments,
  withoutBlock,
} from "../../src/lint/index.js";

export default defineRule({
  name: "Style/SuperWithArgsParentheses",
  tier: "gate",
  fix: "safe",
  why: "`super` and `super()` differ, so parentheses always show that the call chooses its own arguments.",
  bad: "super name, age",
  good: "super(name, age)",
  fixSafety:
    "The parentheses go around the arguments that `super` already gets, so the fix assumes nothing.",
  nodes: {
    super(node, { report }) {
      if (!isCommand(node)) return;
      report(
        withoutBlock(node),
        "Put parentheses around the arguments of `super`.",
        parenthesizeArguments(node),
      );
    },
  },
});
