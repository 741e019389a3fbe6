import {
  between,
  chainedCall,
  commandOpenedBy,
  commentsIn,
  defineRule,
  evidentClassOf,
  frozenStringSetting,
  insertBefore,
  isAmong,
  isCall,
  isInterpolated,
  isKernelCall,
  isKind,
  isSingleLine,
  onCalls,
  parenthesizeArguments,
  replace,
  soleArgument,
  STRING_KINDS,
  unsafe,
  type Context,
  type Edit,
} from "../../src/lint/index.js";
import type { Call, Node } from "../../src/syntax/index.js";
import { type Tree } from "../../src/syntax/index.js";
import { templateOf } from "../shared/format-string.js";
import { LINE_WIDTH } from "./shared/line-width.js";

/** These do not mind a frozen argument. */
const ONLY_READ = ["abort", "fail", "print", "puts", "raise", "warn"];

export default defineRule({
  name: "Style/LineEndConcatenation",
  tier: "gate",
  fix: "safe",
  rewrites: ["+", "<<", "+@"],
  why: "Ruby joins adjacent literals as it parses. `+` and `<<` do the work again on every run.",
  bad: 'notice = "Your order has shipped " +\n  "and should arrive on Monday."',
  good: 'notice = "Your order has shipped " \\\n  "and should arrive on Monday."',
  differs:
    "Only strings in plain quotes count, not `%q'…'` or a quoted symbol. There is no fix when a tighter operator has hold of either string. The printer breaks long sums, so a `+` that is too long for one line is accepted where it has no safe fix.",
  fixSafety:
    "The fix is safe for a sum that evidently starts with a string, or in which a literal starts or ends with white space, which it assumes no part of a path does. It is unsafe for other sums and for `<<`, since a `Pathname` or an array tells two strings from one. Where the joined literal would be frozen, it gets a `+` in front, unless it is only printed or raised.",
  calls: onCalls(["+", "<<"], (call, context) => {
    const { report, tree } = context;
    const strings = stringsAroundBreak(call, tree);
    if (!strings) return;

    const canJoin = strings.every(isDirectOperand);
    const isSafe = canJoin && call.method === "+" && addsStrings(call);
    if (!isSafe && isPrintersBreak(call, strings[1], tree)) return;
    const edits = wouldFreeze(call, context) ? joinUnfrozen(call, tree) : join(call, tree);
    report(call.name, "Join the lines with `\\`.", canJoin ? unsafe(edits, !isSafe) : null);
  }),
});

/** The strings on both sides of the operator, if a line ends after it. */
function stringsAroundBreak(call: Call, tree: Tree): [Node, Node] | null {
  const argument = soleArgument(call);
  if (call.form !== "binary" || !call.receiver || !argument) return null;
  const left = edgeString(call.receiver, "end");
  const right = left && edgeString(argument, "start");
  if (!right || isSingleLine(between(call.name, right), tree) || isOperated(right)) return null;
  return commentsIn(between(left, right), tree).length > 0 ? null : [left, right];
}

/** The printer breaks a sum whose next term does not fit on the line. */
function isPrintersBreak({ method, name }: Call, next: Node, tree: Tree): boolean {
  const { lines } = tree;
  const joined = `${lines.textOf(lines.lineOf(name.start))} ${lines.textOf(lines.lineOf(next.start)).trim()}`;
  return method === "+" && (joined.length > LINE_WIDTH || !isSingleLine(next, tree));
}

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

/** `a + b + c` and `a + b`, for the former. */
function sumsIn(call: Call): Call[] {
  const sums: Call[] = [];
  for (let sum: Node | null = call; isCall(sum, "+"); sum = sum.receiver) sums.push(sum);
  return sums;
}

function termsOf(call: Call): Node[] {
  const sums = sumsIn(call).reverse();
  return [sums[0]?.receiver ?? call, ...sums.flatMap((sum) => sum.arguments)];
}

/** A path tells `+ "a" + "b"` from `+ "ab"`, but no part of one starts or ends in white space. */
function addsStrings(call: Call): boolean {
  const terms = termsOf(call);
  return (
    evidentClassOf(terms[0]) === "String" ||
    terms.some((term) => /^\s|\s$|^\\n|\\n$/.test(templateOf(term) ?? ""))
  );
}

/** Whether one frozen literal is all that would be left of the sum, which made a new string. */
function wouldFreeze(call: Call, { analyze, rubyVersion, tree }: Context): boolean {
  if (call.method !== "+" || chainedCall(call)?.method === "+") return false;
  if (analyze(frozenStringSetting) !== true || isKernelCall(call.parent, ONLY_READ)) return false;
  if (!sumsIn(call).every((sum) => stringsAroundBreak(sum, tree))) return false;
  const terms = termsOf(call);
  return (
    terms.every((term) => isKind(term, STRING_KINDS)) &&
    (rubyVersion < 3 || !terms.some(isInterpolated))
  );
}

function join({ name }: Call, { lines }: Tree): Edit {
  return replace({ start: name.start, end: lines.endOf(lines.lineOf(name.start)) }, "\\");
}

/** Joins the whole sum at once, since `+"a"` could not be joined later. */
function joinUnfrozen(call: Call, tree: Tree): Edit[] {
  const command = commandOpenedBy(call);
  return [
    ...(command ? parenthesizeArguments(command) : []),
    insertBefore(call, "+"),
    ...sumsIn(call).map((sum) => join(sum, tree)),
  ];
}
