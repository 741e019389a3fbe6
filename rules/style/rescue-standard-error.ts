import { defineRule, isConstant, remove, span, unsafe } from "../../src/lint/index.js";
import { mayBeNamesake } from "./shared/core-constant.js";

export default defineRule({
  name: "Style/RescueStandardError",
  tier: "gate",
  fix: "safe",
  why: "A bare `rescue` already means `StandardError`.",
  bad: "begin\n  sync\nrescue StandardError => error\n  log(error)\nend",
  good: "begin\n  sync\nrescue => error\n  log(error)\nend",
  fixSafety:
    "The fix assumes that `StandardError` is Ruby's own, and not a class of that name in a module around the code. It is unsafe when the file defines that name or spells it with `::` elsewhere.",
  nodes: {
    rescue({ keyword, exceptions: [error, other] }, context) {
      if (other || !isConstant(error, "StandardError")) return;
      const edit = remove({ start: keyword.end, end: error.end });
      context.report(
        span(keyword, error),
        "Leave out `StandardError`.",
        unsafe(edit, mayBeNamesake(error, context)),
      );
    },
  },
});
