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
