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
  why: "`super` and `super()` differ, so parentheses are the sign that arguments are being chosen.",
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
