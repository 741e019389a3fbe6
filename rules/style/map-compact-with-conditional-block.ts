import {
  blockParameterNames,
  chainedCall,
  defineRule,
  hasClauses,
  isCall,
  isLocal,
  onCalls,
  replace,
  soleArgument,
  soleStatement,
  span,
  statementsOf,
} from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";

/** What a branch gives for an element. */
type Outcome = "element" | "next element" | "nothing" | "nil" | "other";

export default defineRule({
  name: "Style/MapCompactWithConditionalBlock",
  tier: "gate",
  fix: "unsafe",
  why: "A block that gives either the element or nothing only filters, and `select` and `reject` say so.",
  bad: "users.map { |user| user if user.active? }.compact",
  good: "users.select { |user| user.active? }",
  differs:
    "A block that passes some other value to `next` is accepted, and `next nil` counts as a bare `next`.",
  fixSafety:
    "The fix is always unsafe: `select` keeps a `nil` element that `compact` dropped, and on a hash or set it returns no array.",
  calls: onCalls(["map", "filter_map"], (call, { report, text }) => {
    const { block } = call;
    const next = chainedCall(call);
    const last = isCall(next, "compact", { arguments: 0 })
      ? next
      : call.method === "filter_map"
        ? call
        : null;
    if (!last || !block?.parameters || call.arguments.length > 0 || hasClauses(block)) return;
    const [name, extra] = blockParameterNames(block) ?? [];
    const [test, rest, more] = statementsOf(block);
    if (name === undefined || extra || more || test?.kind !== "if" || test.else?.kind === "if") {
      return;
    }
    // A statement after the test is the other branch only if the test jumps past it.
    if (rest && (test.else || soleStatement(test)?.kind !== "next")) return;
    const first = outcomeOf(test.body.statements, name);
    const second = outcomeOf(rest ? [rest] : statementsOf(test.else), name);
    const keepsFirst = filters(first, second);
    if (!keepsFirst && !filters(second, first)) return;
    const method = keepsFirst === test.negated ? "reject" : "select";
    const range = span(call.name, last);
    report(
      range,
      `Use \`${method}\`.`,
      replace(range, `${method} { |${name}| ${text(test.condition)} }`),
    );
  }),
});

function outcomeOf([statement, extra]: readonly Node[], element: string): Outcome {
  if (!statement) return "nothing";
  if (extra) return "other";
  if (isLocal(statement, element)) return "element";
  if (statement.kind !== "next") return statement.kind === "nil" ? "nil" : "other";
  if (isLocal(soleArgument(statement), element)) return "next element";
  return statement.arguments.length === 0 || soleArgument(statement)?.kind === "nil"
    ? "nothing"
    : "other";
}

function filters(kept: Outcome, dropped: Outcome): boolean {
  if (kept === "next element") return dropped === "nothing" || dropped === "nil";
  return kept === "element" && dropped === "nothing";
}
