import { defineRule, replace, soleArgument, span, withoutBlock } from "../../src/lint/index.js";

const EMPTY = ["//", '""', "''"];

export default defineRule({
  name: "Style/StringChars",
  tier: "gate",
  fix: "unsafe",
  why: "`chars` says what splitting on nothing does. The fix is unsafe because the receiver may not be a string.",
  bad: 'word.split("")',
  good: "word.chars",
  calls: {
    split(call, { report, text }) {
      const separator = soleArgument(call);
      if (!separator || !EMPTY.includes(text(separator))) return;
      const range = span(call.name, withoutBlock(call));
      report(range, "Use `chars`.", replace(range, "chars"));
    },
  },
});
