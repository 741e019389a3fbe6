import {
  defineRule,
  isCall,
  isSafeNavigation,
  mayHaveEffect,
  onCalls,
  replaceExpression,
  soleArgument,
  unsafe,
} from "../../src/lint/index.js";

const ORDERINGS = ["<", "<=", ">", ">="];

export default defineRule({
  name: "Lint/MultipleComparison",
  tier: "gate",
  fix: "safe",
  why: "Comparisons do not chain. `a < b < c` compares `true` or `false` with `c`, which raises.",
  bad: "1 <= month <= 12",
  good: "1 <= month && month <= 12",
  differs: "The fix adds parentheses where needed.",
  fixSafety:
    "The chain raises `NoMethodError` and the fixed code works. The fix assumes that the first comparison gives `true` or `false`, and is unsafe where the middle operand may have an effect, as it then runs twice.",
  calls: onCalls(ORDERINGS, (call, { report, text }) => {
    const { receiver } = call;
    if (!isCall(receiver, ORDERINGS) || [receiver, call].some(isSafeNavigation)) return;
    const middle = soleArgument(receiver);
    // `a >= b & c < d` is read as a mistake for `&&`, not as a chain.
    if (!middle || isCall(middle, ["&", "|", "^"])) return;
    const source = `${text(receiver)} && ${text(middle)}${text({ start: receiver.end, end: call.end })}`;
    const hasEffect = mayHaveEffect(middle);
    const isInfix = call.form === "binary" && receiver.form === "binary";
    const fix = isInfix ? unsafe(replaceExpression(call, source, "&&"), hasEffect) : null;
    report(call, "Join two comparisons with `&&`.", fix);
  }),
});
