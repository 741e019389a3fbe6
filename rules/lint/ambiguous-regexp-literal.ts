import {
  defineRule,
  findAncestor,
  isCommand,
  isKind,
  parenthesizeArguments,
} from "../../src/lint/index.js";

export default defineRule({
  name: "Lint/AmbiguousRegexpLiteral",
  tier: "gate",
  fix: "safe",
  why: "After a method's name, a `/` could as well start a division.",
  bad: "assert_match /done/, output",
  good: "assert_match(/done/, output)",
  differs: "The fix always puts the parentheses around all the arguments.",
  nodes: {
    regexp(regexp, { report }) {
      if (regexp.open.text !== "/") return;
      const call = findAncestor(regexp, ({ start }) => start < regexp.start);
      if (!isKind(call, ["call", "super", "yield"]) || !isCommand(call)) return;
      if (call.arguments[0]?.start !== regexp.start) return;
      report(
        regexp.open,
        "This `/` could be a division. Add parentheses.",
        parenthesizeArguments(call),
      );
    },
  },
});
