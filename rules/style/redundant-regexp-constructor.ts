import {
  defineRule,
  isCondition,
  isConstant,
  onCalls,
  replace,
  soleArgument,
  unsafe,
} from "../../src/lint/index.js";

export default defineRule({
  name: "Style/RedundantRegexpConstructor",
  tier: "gate",
  fix: "safe",
  why: "A regexp literal is a `Regexp` already.",
  bad: "Regexp.new(/\\d+/)",
  good: "/\\d+/",
  calls: onCalls(["new", "compile"], (call, { report, text }) => {
    const regexp = soleArgument(call);
    if (regexp?.kind !== "regexp" || !isConstant(call.receiver, "Regexp")) return;
    // As a condition, a bare regexp is matched against `$_`.
    report(
      call,
      "Use the literal by itself.",
      unsafe(replace(call, text(regexp)), isCondition(call)),
    );
  }),
});
