import {
  defineRule,
  isAmong,
  isSafeNavigation,
  isSymbol,
  literalText,
  onCalls,
  replaceExpression,
  soleArgument,
  unsafe,
  type Context,
} from "../../src/lint/index.js";
import type { Call, Node } from "../../src/syntax/index.js";
import { environmentAsked, isRailsReader } from "./shared/rails-readers.js";

/** `Rails.env.empty?` does not ask whether the environment has that name. */
const TAKEN_PREDICATES = ["local", "empty", "blank", "present", "nil", "frozen"];

export default defineRule({
  name: "Rails/EnvironmentComparison",
  tier: "named",
  plugin: "standard-rails",
  fix: "safe",
  why: "`Rails.env` has a predicate for each environment. It is a string, so comparing it with a symbol is a bug: the two are never equal.",
  bad: 'notify if Rails.env == "staging"',
  good: "notify if Rails.env.staging?",
  fixSafety:
    "It assumes that `Rails.env` is the object that Rails made, and not a plain string that a test has put there. It is unsafe where `Rails.env` is compared with a symbol, as the answer then changes, and for names other than development, test, staging and production, whose predicate a string may have already.",
  rewrites: ["==", "!=", "to_sym", "literal", "development?", "test?", "staging?", "production?"],
  differs:
    "There is no fix for a name that gives no predicate, or one with another meaning, such as `local?`.",
  calls: onCalls(["==", "!="], (call, context) => {
    const argument = soleArgument(call);
    if (!call.receiver || !argument || isSafeNavigation(call)) return;
    check(call, call.receiver, argument, context);
    check(call, argument, call.receiver, context);
  }),
});

function check(comparison: Call, subject: Node, literal: Node, { report, text }: Context): void {
  const converted = isSymbol(literal) ? environmentAsked(subject, "to_sym") : null;
  const environment = converted ?? subject;
  if (!isRailsReader(environment, "env") || literal.kind === "concatenation") return;
  const name = literalText(literal);
  if (name === null) return;
  const isNeverEqual = isSymbol(literal) && !converted;
  const problem = isNeverEqual ? "`Rails.env` never equals a symbol. " : "";
  if (!/^[A-Za-z_]\w*$/.test(name) || isAmong(name, TAKEN_PREDICATES)) {
    return report(
      comparison,
      `${problem}Give this environment a name that \`Rails.env\` has a predicate for.`,
    );
  }
  const isNegated = comparison.method === "!=";
  const predicate = `${isNegated ? "!" : ""}${text(environment)}.${name}?`;
  const edit = replaceExpression(comparison, predicate, isNegated ? "!" : "primary");
  report(comparison, `${problem}Use \`${predicate}\`.`, unsafe(edit, isNeverEqual));
}
