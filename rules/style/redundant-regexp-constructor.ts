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
  rewrites: ["new", "compile"],
  why: "A regexp literal is a `Regexp` already.",
  bad: "Regexp.new(/\\d+/)",
  good: "/\\d+/",
  differs: "There is no fix in a condition, where the literal alone would match against `$_`.",
  fixSafety:
    "A literal is frozen and is the same object each time, where `Regexp.new` makes an unfrozen copy; the fix assumes that nothing defines a method or sets a variable on the regexp. It is unsafe when the regexp is assigned to a variable, and before `=~`, where a literal assigns its named groups to locals.",
  calls: onCalls(["new", "compile"], (call, { report, text }) => {
    const regexp = soleArgument(call);
    if (regexp?.kind !== "regexp" || !isConstant(call.receiver, "Regexp")) return;
    // With a literal on its left, `=~` assigns each named capture to a variable.
    const assignsCaptures = chainedCall(withParentheses(call))?.method === "=~";
    // A literal is frozen, and through a variable the regexp may be changed.
    const isKept =
      call.parent?.kind === "assignment" && call.parent.target.kind === "variableTarget";
    const fix = unsafe(replace(call, text(regexp)), assignsCaptures || isKept);
    report(call, "Use the literal by itself.", fix);
  }),
});
