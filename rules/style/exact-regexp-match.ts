import {
  defineRule,
  isCall,
  isCondition,
  isKind,
  isSafeNavigation,
  isTested,
  isValueUsed,
  onCalls,
  operandText,
  replaceExpression,
  soleArgument,
  STRING_KINDS,
  stringSource,
  unsafe,
  withoutBlock,
  type Context,
} from "../../src/lint/index.js";
import type { Call } from "../../src/syntax/index.js";
import { isLastMatchRead, plainPattern } from "../../src/syntax/query/regexp/index.js";

const EXACT = /^\\A([^\\.*+?^$|()[{]+)\\z$/;

export default defineRule({
  name: "Style/ExactRegexpMatch",
  tier: "gate",
  fix: "safe",
  rewrites: ["=~", "!~", "===", "match", "match?", "==", "!="],
  why: "A regexp of fixed text between `\\A` and `\\z` is a test for equality.",
  bad: "name.match?(/\\Aada\\z/)",
  good: 'name == "ada"',
  differs: "The fix adds parentheses where `==` needs them.",
  fixSafety:
    "The fix is safe only when the receiver is a string literal or a `to_s`, since a symbol matches a regexp and equals no string. It is also unsafe where the position, the match, `$~` or the `nil` of a `&.` may be used.",
  calls: onCalls(["=~", "!~", "===", "match", "match?"], (call, context) => {
    const [, exact] = EXACT.exec(plainPattern(soleArgument(call)) ?? "") ?? [];
    if (!call.receiver || exact === undefined) return;
    const operator = call.method === "!~" ? "!=" : "==";
    const subject = operandText(call.receiver, "<", context.tree);
    const edit = replaceExpression(call, `${subject} ${operator} ${stringSource(exact)}`, "==");
    const fix = call.block ? null : unsafe(edit, !keepsMeaning(call, context));
    context.report(withoutBlock(call), `Compare with \`${operator}\`.`, fix);
  }),
});

/** `=~` and `match` give more than true or false, and no string is `===` to a regexp. */
function keepsMeaning(call: Call, context: Context): boolean {
  // A symbol matches a regexp, but equals no string.
  if (!isKind(call.receiver, STRING_KINDS) && !isCall(call.receiver, "to_s")) return false;
  // After `&.`, nil gave nil and not false.
  if (call.method === "match?") return !isSafeNavigation(call) || isTested(call);
  if (call.method === "===" || isLastMatchRead(call, context)) return false;
  return call.method === "!~" || isCondition(call) || !isValueUsed(call);
}
