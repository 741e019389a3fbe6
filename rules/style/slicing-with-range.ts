import {
  defineRule,
  isCall,
  isInteger,
  isTarget,
  remove,
  removeCall,
  soleArgument,
  span,
  withoutBlock,
} from "../../src/lint/index.js";

export default defineRule({
  name: "Style/SlicingWithRange",
  tier: "gate",
  fix: "unsafe",
  minRuby: 2.6,
  why: "An open range says “to the end” without a magic `-1`.",
  bad: "words[1..-1]",
  good: "words[1..]",
  differs: "`a[0..-1] += b` has no fix.",
  fixSafety:
    "The fix is always unsafe: it assumes an array or a string, and `[0..-1]` made a copy.",
  calls: {
    "[]"(call, { report, rubyVersion }) {
      const range = soleArgument(call);
      if (range?.kind !== "range" || !range.left || !range.right) return;
      const start = call.operator ?? call.open;
      if (!start || !isCall(call, null, { receiver: true })) return;
      const { left, right, operator } = range;
      const slice = span(start, withoutBlock(call));
      const isInclusive = operator.text === "..";
      if (right.kind === "nil" || (isInclusive && isInteger(right, -1))) {
        if (isInteger(left, 0))
          report(
            slice,
            "Remove this slice: it takes everything.",
            isTarget(call) ? null : removeCall(call),
          );
        // Without parentheses, an open range would run on into the next line.
        else if (call.open)
          report(
            slice,
            "Leave the end of the range open.",
            remove({ start: operator.end, end: right.end }),
          );
      } else if (call.open && left.kind === "nil" && isInclusive && rubyVersion >= 2.7) {
        report(
          slice,
          "Leave the start of the range open.",
          remove({ start: left.start, end: operator.start }),
        );
      }
    },
  },
});
