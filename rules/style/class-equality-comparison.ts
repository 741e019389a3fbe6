import {
  defineRule,
  enclosing,
  isCall,
  isInterpolated,
  isKind,
  isLiteral,
  isSafeNavigation,
  isString,
  literalText,
  onCalls,
  replace,
  soleArgument,
  span,
  STRING_KINDS,
  textOf,
} from "../../src/lint/index.js";
import type { Node, Tree } from "../../src/syntax/index.js";

const EQUALITY = ["==", "equal?", "eql?"];
const NAMING = ["name", "to_s", "inspect"];
const PLAIN = { receiver: true, arguments: 0, safeNavigation: false, block: false } as const;
const CLASS_NAME = /^(?:::)?[A-Z]\w*(?:::[A-Z]\w*)*$/;

export default defineRule({
  name: "Style/ClassEqualityComparison",
  tier: "gate",
  fix: "unsafe",
  why: "`instance_of?` asks for the exact class directly.",
  bad: "value.class == Date",
  good: "value.instance_of?(Date)",
  differs:
    "A class's name is fixed only when it is compared to a constant's name or to that of another class.",
  fixSafety:
    "The fix is always unsafe: an object may override `class`, and two classes may share a name, as they do after Rails reloads one.",
  calls: onCalls(EQUALITY, (call, { report, tree }) => {
    const byName = isCall(call.receiver, NAMING, PLAIN) ? call.receiver : null;
    const classCall = byName ? byName.receiver : call.receiver;
    if (!isCall(classCall, "class", PLAIN) || isSafeNavigation(call)) return;
    const other = soleArgument(call);
    if (!other || (isKind(other, STRING_KINDS) && isInterpolated(other))) return;
    if (EQUALITY.includes(enclosing(call, ["def"])?.name.text ?? "")) return;
    const range = span(classCall.name, call);
    const type = byName ? classNamedBy(other, tree) : isLiteral(other) ? null : textOf(other, tree);
    report(
      range,
      "Use `instance_of?`.",
      type === null ? null : replace(range, `instance_of?(${type})`),
    );
  }),
});

function classNamedBy(node: Node, tree: Tree): string | null {
  if (isCall(node, NAMING, PLAIN)) return textOf(node.receiver, tree);
  const name = isString(node) ? literalText(node) : null;
  if (name === null || !CLASS_NAME.test(name)) return null;
  return enclosing(node, ["class", "module"]) && !name.startsWith("::") ? `::${name}` : name;
}
