import { defineRule, isInterpolated, replace, soleArgument, unsafe } from "../../src/lint/index.js";
import { fixedText, patternText } from "../../src/syntax/query/regexp/index.js";

export default defineRule({
  name: "Performance/RedundantSplitRegexpArgument",
  tier: "gate",
  fix: "safe",
  why: "`split` is faster with a string than with a regexp that matches only that string.",
  bad: "line.split(/,/)",
  good: 'line.split(",")',
  differs:
    'The fix escapes a `"`. A pattern that matches one space is not reported, since `split(" ")` splits on any white space. An escape such as `\\xFF` is kept.',
  fixSafety:
    "The fix assumes that the receiver is a string, and that nothing relies on `split` clearing `$~`. It is unsafe for a regexp with the flag `x`, `n`, `e` or `s`.",
  calls: {
    split(call, { report, tree }) {
      const regexp = soleArgument(call);
      if (!call.receiver || regexp?.kind !== "regexp" || regexp.open.text !== "/") return;
      if (regexp.flags.includes("i") || isInterpolated(regexp)) return;
      const separator = fixedText(patternText(regexp, tree));
      if (!separator || separator.value === " ") return;
      const fix = unsafe(replace(regexp, separator.source), /[xnes]/.test(regexp.flags));
      report(regexp, "Split on a string.", fix);
    },
  },
});
