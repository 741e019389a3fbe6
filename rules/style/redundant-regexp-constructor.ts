import {
  chainedCall,
  defineRule,
  isConstant,
  onCalls,
  replace,
  soleArgument,
  unsafe,
  withParentheses,
} from "../../src/lint/index.js";

export default defineRule({
  name: "Style/RedundantRegexpConstructor",
  tier: "gate",
  fix: "safe",
  why: "A regexp literal is a `Regexp` already.",
  bad: "Regexp.new(/\\d+/)",
  good: "/\\d+/",
  differs: "There is no fix in a condition, where the literal alone would match against `$_`.",
  calls: onCalls(["new", "compile"], (call, { report, text }) => {
    const regexp = soleArgument(call);
    if (regexp?.kind !== "regexp" || !isConstant(call.receiver, "Regexp")) return;
    // With a literal on its left, `=~` assigns each named capture to a variable.
    const fix = unsafe(
      replace(call, text(regexp)),
      chainedCall(withParentheses(call))?.method === "=~",
    );
    report(call, "Use the literal by itself.", fix);
  }),
});
