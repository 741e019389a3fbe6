import {
  defineRule,
  evidentClassOf,
  isCall,
  isInteger,
  isSafeNavigation,
  isTarget,
  onCalls,
  operandText,
  replace,
  soleArgument,
  span,
  textOf,
  unsafe,
} from "../../src/lint/index.js";
import type { Node, Tree } from "../../src/syntax/index.js";

const METHODS = ["[]", "slice", "first", "last", "take", "length", "size", "empty?"];

export default defineRule({
  name: "Performance/RedundantStringChars",
  tier: "gate",
  fix: "safe",
  rewrites: ["chars", "slice", "[]", "first", "last", "take"],
  why: "`chars` makes a string of every character, though a string can be indexed and measured as it is.",
  bad: "initial = name.chars.first",
  good: "initial = name[0]",
  fixSafety:
    "The fix is unsafe unless the receiver is evidently a string, since `chars` may be an attribute of something else. It is also unsafe for an index that may be a range, and for a slice that may start past the end. In a template it is unsafe for one character, which `[]` leaves unescaped if the string is HTML-safe.",
  calls: onCalls(METHODS, (call, { report, tree, isTemplate }) => {
    const chars = call.receiver;
    if (!isCall(chars, "chars", { receiver: true, arguments: 0, block: false })) return;
    // There is no `name&.[0]`.
    if ([chars, call].some(isSafeNavigation) || call.arguments.length > 1) return;
    const argument = soleArgument(call);
    const direct = directForm(call.method, argument, tree);
    if (direct === null) return;
    const edit = replace({ start: chars.receiver.end, end: call.end }, direct);
    // An unknown index may be a range, and a slice past the end is nil, which has no `chars`.
    const isSure =
      (!argument || isSureIndex(argument)) && evidentClassOf(chars.receiver) === "String";
    const fix = isTarget(call)
      ? null
      : unsafe(edit, !isSure || (isTemplate && direct.endsWith("]")));
    report(span(chars.name, call), "Ask the string itself, without `chars`.", fix);
  }),
});

function directForm(method: string, argument: Node | null, tree: Tree): string | null {
  switch (method) {
    case "[]":
    case "slice":
      return argument && `[${textOf(argument, tree)}]${argument.kind === "range" ? ".chars" : ""}`;
    case "first":
    case "take":
      if (argument) return `[0...${operandText(argument, "||", tree)}].chars`;
      return method === "first" ? "[0]" : null;
    case "last":
      return argument ? null : "[-1]";
    default:
      return argument ? null : `.${method}`;
  }
}

function isSureIndex(index: Node): boolean {
  if (index.kind === "range") return !index.left || isInteger(index.left, 0);
  return index.kind === "integer";
}
