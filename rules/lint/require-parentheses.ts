import { defineRule, isCommand, span, withoutBlock } from "../../src/lint/index.js";

const MESSAGE =
  "The whole `&&` or `||` is part of the argument. Add parentheses to show what is meant.";

export default defineRule({
  name: "Lint/RequireParentheses",
  tier: "gate",
  why: "`a.include? b && c` passes `b && c`, though it reads as two tests.",
  bad: "enter if roles.include? :admin && active",
  good: "enter if roles.include?(:admin) && active",
  nodes: {
    call(call, { report }) {
      if (!isCommand(call)) return;
      const [first] = call.arguments;
      if (first?.kind === "if" && first.form === "ternary") {
        if (first.condition.kind === "logical") report(span(call, first.condition), MESSAGE);
      } else if (call.arguments.at(-1)?.kind === "logical" && call.method.endsWith("?")) {
        report(withoutBlock(call), MESSAGE);
      }
    },
  },
});
