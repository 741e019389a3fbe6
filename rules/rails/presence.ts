import {
  argumentsRange,
  COMPARISON_METHODS,
  defineRule,
  evidentClassOf,
  isCall,
  isCommand,
  isKind,
  isSame,
  onCalls,
  operandText,
  replace,
  replaceExpression,
  span,
  statementsOf,
  unsafe,
  type Context,
  type Edit,
} from "../../src/lint/index.js";
import type { Call, If, Node } from "../../src/syntax/index.js";
import { isPlainCall, negationOf } from "./shared/cop-calls.js";
import { mentionsProxy } from "../shared/proxies.js";

/** The cop leaves these after a test for presence, as it does setters. */
const OPERATORS_LEFT = new Set([...COMPARISON_METHODS, ..."[] []= + - * / % **".split(" ")]);

export default defineRule({
  name: "Rails/Presence",
  tier: "named",
  plugin: "standard-rails",
  inTemplates: "withinTag",
  fix: "safe",
  rewrites: ["present?", "blank?", "presence"],
  why: "`presence` gives the value or `nil`, so that the value is named only once.",
  bad: '@title.present? ? @title : "Untitled"',
  good: '@title.presence || "Untitled"',
  fixSafety:
    "The fix assumes that `presence` returns its receiver; a `SimpleDelegator` returns what it wraps. So `a.presence&.b`, which would bypass a presenter's own `b`, is unsafe unless `a` is evidently a string, array or the like. Any fix is unsafe in a file that names `BasicObject`, a delegator or `WeakRef`, on `self`, and where the value comes from a call that would run once instead of twice.",
  differs: "The fix has parentheses just where precedence needs them, and loses no comment.",
  calls: onCalls(["present?", "blank?"], (test, context) => {
    const subject = test.receiver;
    if (!subject || !isPlainCall(test, null, { arguments: 0 })) return;
    const negation = negationOf(test);
    const conditional = (negation ?? test).parent;
    if (conditional?.kind !== "if" || conditional.form === "elsif") return;
    if (conditional.else?.kind === "if") return;
    const isInverted = (test.method === "blank?") !== (conditional.negated !== (negation !== null));
    const branches = [statementsOf(conditional), statementsOf(conditional.else)];
    const [[value, ...more] = [], [fallback, ...further] = []] = isInverted
      ? branches.reverse()
      : branches;
    if (!value || more.length + further.length > 0) return;
    const edit = rewrite(
      conditional,
      subject,
      value,
      fallback?.kind === "nil" ? undefined : fallback,
      context,
    );
    if (!edit) return;
    const mayBePresenter = !isSame(value, subject) && !evidentClassOf(subject);
    const mayDiffer = mayBePresenter || subject.kind === "self" || context.analyze(mentionsProxy);
    context.report(conditional, "Use `presence`.", unsafe(edit, mayDiffer));
  }),
});

/** Null where `presence` is no help. */
function rewrite(
  conditional: If,
  subject: Node,
  value: Node,
  fallback: Node | undefined,
  context: Context,
): Edit | null {
  const presence = `${context.text(subject)}.presence`;
  if (isSame(value, subject)) {
    if (!fallback) return replace(conditional, presence);
    if (isTooInvolved(fallback)) return null;
    return replaceExpression(
      conditional,
      `${presence} || ${fallbackText(fallback, context)}`,
      "||",
    );
  }
  if (fallback || !isPlainCall(value, null) || !isSame(value.receiver, subject)) return null;
  if (OPERATORS_LEFT.has(value.method) || value.form === "setter") return null;
  return replace(conditional, `${presence}&.${value.method}${argumentsText(value, context)}`);
}

function isTooInvolved(fallback: Node): boolean {
  if (fallback.kind === "while") return !fallback.negated && !fallback.postTest;
  return isKind(fallback, ["if", "rescueModifier", "parentheses"]);
}

function fallbackText(fallback: Node, context: Context): string {
  if (!isCall(fallback, null, { block: false }) || !isCommand(fallback)) {
    return operandText(fallback, "||", context.tree);
  }
  return context.text(span(fallback, fallback.name)) + argumentsText(fallback, context);
}

function argumentsText(call: Call, { text }: Context): string {
  const range = argumentsRange(call);
  return range ? `(${text(range)})` : "";
}
