import {
  defineRule,
  enclosing,
  isSame,
  ownerOf,
  parametersOf,
  replace,
  soleArgument,
  soleStatement,
  span,
  type Context,
  type Correction,
} from "../../src/lint/index.js";
import type { Call, Node } from "../../src/syntax/index.js";
import { isPlainCall, negationOf } from "./shared/cop-calls.js";

export default defineRule({
  name: "Rails/Blank",
  tier: "named",
  plugin: "standard-rails",
  fix: "unsafe",
  why: "`blank?` asks in one word what `nil?` with `empty?`, or a negated `present?`, spell out.",
  bad: "return unless title.present?",
  good: "return if title.blank?",
  fixSafety:
    "The fix is always unsafe: `false` and a string of spaces are blank without being empty, and a class may define `present?` alone.",
  differs:
    "There is no fix within a `def blank?` that it would make call itself, nor one that would lose a comment.",
  calls: {
    "empty?"(call, context) {
      if (!isPlainCall(call, null, { arguments: 0 })) return;
      const twice = negationOf(negationOf(call));
      const test = (twice ?? call).parent;
      if (test?.kind !== "logical" || test.form !== "or" || test.right !== (twice ?? call)) return;
      if (!isNilTestOf(test.left, call.receiver)) return;
      const fix = replace(test, blankText(call, context));
      context.report(test, "Use `blank?`, which holds for `nil` too.", unlessRecursive(fix, call));
    },
    "present?"(call, context) {
      if (!isPlainCall(call, null, { arguments: 0 })) return;
      const { parent } = call;
      const negation = negationOf(call);
      if (negation && !isBodyOfBlank(negation)) {
        const fix = unlessRecursive(replace(negation, blankText(call, context)), call);
        context.report(negation, "Use `blank?` instead of negating `present?`.", fix);
      } else if (parent?.kind === "if" && parent.negated && !parent.else) {
        const fix = [replace(parent.keyword, "if"), replace(call.name, "blank?")];
        const message = "Use `if` with `blank?` instead of `unless` with `present?`.";
        context.report(span(parent.keyword, call), message, unlessRecursive(fix, call));
      }
    },
  },
});

/** `a.nil?`, `!a`, `a == nil` or `nil == a`. A null subject is the implicit `self`. */
function isNilTestOf(test: Node, subject: Node | null): boolean {
  if (isPlainCall(test, ["nil?", "!"], { arguments: 0 })) {
    return subject ? isSame(test.receiver, subject) : !test.receiver;
  }
  if (!isPlainCall(test, "==", { arguments: 1 })) return false;
  const [left, right] = [test.receiver, soleArgument(test)];
  return right?.kind === "nil"
    ? isSame(left, subject)
    : left?.kind === "nil" && isSame(right, subject);
}

function blankText({ receiver }: Call, { text }: Context): string {
  return receiver ? `${text(receiver)}.blank?` : "blank?";
}

function isBodyOfBlank(node: Node): boolean {
  const method = ownerOf(node);
  if (method?.kind !== "def" || method.name.text !== "blank?" || method.receiver) return false;
  return parametersOf(method).length === 0 && soleStatement(method) === node;
}

function unlessRecursive(fix: Correction, call: Call): Correction {
  const isOwn = !call.receiver || call.receiver.kind === "self";
  return isOwn && enclosing(call, ["def"])?.name.text === "blank?" ? null : fix;
}
