import {
  between,
  defineRule,
  isLooser,
  OPERATOR_METHODS,
  precedenceOf,
  remove,
  soleArgument,
  unsafe,
} from "../../src/lint/index.js";

export default defineRule({
  name: "Lint/ParenthesesAsGroupedExpression",
  tier: "gate",
  fix: "safe",
  why: "After a space, parentheses group an expression instead of holding the arguments. The meaning changes as soon as something follows them.",
  bad: "puts (total)",
  good: "puts(total)",
  differs:
    "A pattern match, which would become a hash, gets no fix. Parentheses around several statements are accepted.",
  fixSafety:
    "The one argument stays the same. The fix of `a ()` is unsafe, since that passes `nil` and `a()` passes nothing.",
  nodes: {
    call(call, { report }) {
      const group = call.open ? null : soleArgument(call);
      if (
        group?.kind !== "parentheses" ||
        call.form !== "method" ||
        OPERATOR_METHODS.has(call.method)
      )
        return;
      const [inner, ...more] = group.body.statements;
      if (more.length > 0 || (inner && isLooser(precedenceOf(inner), "command"))) return;
      const gap = between(call.name, group);
      const fix = inner?.kind === "patternMatch" ? null : unsafe(remove(gap), !inner);
      report(gap, "Remove the space before the parenthesis.", fix);
    },
  },
});
