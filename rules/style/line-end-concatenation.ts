import {
  between,
  chainedCall,
  commentsIn,
  defineRule,
  frozenStringSetting,
  isAmong,
  isCall,
  isInterpolated,
  isKind,
  isSingleLine,
  onCalls,
  replace,
  soleArgument,
  STRING_KINDS,
  unsafe,
} from "../../src/lint/index.js";
import type { Call, Node } from "../../src/syntax/index.js";

export default defineRule({
  name: "Style/LineEndConcatenation",
  tier: "gate",
  fix: "safe",
  why: "Ruby joins adjacent literals as it parses. `+` and `<<` do the work again on every run.",
  bad: 'notice = "Your order has shipped " +\n  "and should arrive on Monday."',
  good: 'notice = "Your order has shipped " \\\n  "and should arrive on Monday."',
  differs:
    "Only strings in plain quotes count, not `%q'…'` or a quoted symbol. There is no fix when a tighter operator has hold of either string. The printer breaks long sums of strings, so the fix is safe where the result is sure to be the same.",
  calls: onCalls(["+", "<<"], (call, { analyze, report, tree }) => {
    const { receiver, name } = call;
    const argument = soleArgument(call);
    if (call.form !== "binary" || !receiver || !argument) return;
    const left = edgeString(receiver, "end");
    const right = left && edgeString(argument, "start");
    if (!right || isSingleLine(between(name, right), tree) || isOperated(right)) return;
    if (commentsIn(between(left, right), tree).length > 0) return;
    const restOfLine = { start: name.start, end: tree.lines.endOf(tree.lines.lineOf(name.start)) };
    const freezes = analyze(frozenStringSetting) === true && ![left, right].some(isInterpolated);
    const isSame = addsToString(call) && (!freezes || chainedCall(call)?.method === "+");
    const fix =
      isDirectOperand(left) && isDirectOperand(right)
        ? unsafe(replace(restOfLine, "\\"), !isSame)
        : null;
    report(name, "Join the lines with `\\`.", fix);
  }),
});

/** The string in quotes that the expression starts or ends with. */
function edgeString(expression: Node, edge: "start" | "end"): Node | null {
  let node: Node | undefined = expression;
  for (; node?.[edge] === expression[edge]; node = node.children.at(edge === "start" ? 0 : -1)) {
    if (node.kind === "string") {
      return node.open?.text === '"' || node.open?.text === "'" ? node : null;
    }
  }
  return null;
}

/** `"a".b`, `"a" * b`, `"a" % b` and `"a"[b]` are no longer the literal. */
function isOperated(string: Node): boolean {
  const call = chainedCall(string);
  return (
    !!call &&
    (call.operator ? call.operator.text === "." : isAmong(call.method, ["*", "%", "[]", "[]="]))
  );
}

/** Whether the string is a direct operand of `+` or `<<`. */
function isDirectOperand(string: Node): boolean {
  const literal = string.parent?.kind === "concatenation" ? string.parent : string;
  return isCall(literal.parent, ["+", "<<"]);
}

/** Other objects, such as paths, may tell `+ "a" + "b"` from `+ "ab"`. */
function addsToString(call: Call): boolean {
  let first: Node | null = call;
  while (first?.kind === "call" && first.method === "+") first = first.receiver;
  return isKind(first, STRING_KINDS);
}
