import { commandOpenedBy, defineRule, parenthesizeArguments } from "../../src/lint/index.js";

export default defineRule({
  name: "Lint/AmbiguousRegexpLiteral",
  tier: "gate",
  fix: "safe",
  why: "After a method's name, a `/` could as well start a division.",
  bad: "assert_match /done/, output",
  good: "assert_match(/done/, output)",
  differs: "The fix always puts the parentheses around all the arguments.",
  fixSafety:
    "The parentheses go where Ruby already reads the arguments, so the fix assumes nothing.",
  nodes: {
    regexp(regexp, { report }) {
      const call = regexp.open.text === "/" && commandOpenedBy(regexp);
      if (!call) return;
      report(
        regexp.open,
        "This `/` could be a division. Add parentheses.",
        parenthesizeArguments(call),
      );
    },
  },
});
