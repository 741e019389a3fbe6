import { between, defineRule, isSingleLine, replace } from "../../src/lint/index.js";

export default defineRule({
  name: "Style/CommandLiteral",
  tier: "gate",
  fix: "safe",
  why: "Backticks are the familiar way to run a command. `%x` is for one that has backticks in it.",
  bad: "%x(git status)",
  good: "`git status`",
  differs:
    "Backticks around several lines are accepted, since the printer writes them. There is no fix for a `%x` that escapes its own delimiter.",
  fixSafety: "Both spellings run the same command, so the fix assumes nothing.",
  nodes: {
    shell(node, { report, text, tree }) {
      const { open, close } = node;
      const command = text(between(open, close));
      if (open.text === "`") {
        if (command.includes("`")) report(node, "Use `%x` around a command with backticks in it.");
      } else if (!command.includes("`") && isSingleLine(node, tree)) {
        const hasEscape = [open.text.slice(-1), close.text].some((mark) =>
          command.includes(`\\${mark}`),
        );
        report(
          node,
          "Use backticks.",
          hasEscape ? null : [replace(open, "`"), replace(close, "`")],
        );
      }
    },
  },
});
