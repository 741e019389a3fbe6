import { defineRule, replace, soleArgument, span, withoutBlock } from "../../src/lint/index.js";

const EMPTY = ["//", '""', "''"];

export default defineRule({
  name: "Style/StringChars",
  tier: "gate",
  fix: "unsafe",
  why: "`chars` says what splitting on nothing does.",
  bad: 'word.split("")',
  good: "word.chars",
  fixSafety: "The fix is always unsafe: the receiver may have `split` and be no string.",
  calls: {
    split(call, { report, text }) {
      const separator = soleArgument(call);
      if (!separator || !EMPTY.includes(text(separator))) return;
      const range = span(call.name, withoutBlock(call));
      report(range, "Use `chars`.", replace(range, "chars"));
    },
  },
});
