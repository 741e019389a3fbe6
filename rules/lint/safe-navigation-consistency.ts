import {
  defineRule,
  isSafeNavigation,
  OPERATOR_METHODS,
  replace,
  walk,
  worksOnNil,
  type Context,
} from "../../src/lint/index.js";
import { groupBy } from "../../src/syntax/grouping.js";
import type { Call, Logical } from "../../src/syntax/index.js";

export default defineRule({
  name: "Lint/SafeNavigationConsistency",
  tier: "gate",
  fix: "unsafe",
  why: "Within one condition, a receiver either may be `nil` or may not. `&.` belongs just where it still may.",
  bad: "user&.active? && user&.admin?",
  good: "user&.active? && user.admin?",
  differs:
    "A run of one operator is judged as a whole, not again for each of its beginnings. `::` counts as a plain dot. An operator called by name, as in `a.>(1)`, gets a fix.",
  fixSafety:
    "Always unsafe: an added `&.` hides an error for `nil`, and a removed one raises if the receiver has become `nil` meanwhile.",
  nodes: {
    logical(node, context) {
      const { parent } = node;
      if (parent?.kind === "logical" && parent.form === node.form) return;
      const calls = operandCalls(node);
      if (calls.length < 2 || !calls.some(isSafeNavigation)) return;
      const byReceiver = groupBy(calls, (call) => context.text(call.receiver ?? call));
      for (const group of byReceiver.values()) check(group, context);
    },
  },
});

function operandCalls(chain: Logical): Call[] {
  const calls: Call[] = [];
  walk(chain, (node) => {
    if (node.kind === "call" && node.receiver && !node.block) calls.push(node);
    return node.kind === "logical";
  });
  return calls;
}

function check(calls: readonly Call[], { report }: Context): void {
  const verdict = expectedDot(calls);
  if (!verdict) return;
  const { dot, from } = verdict;
  const message =
    dot === "."
      ? "The receiver cannot be `nil` here. Use `.`."
      : "The receiver may be `nil` here. Use `&.`.";
  for (const call of calls.slice(from)) {
    if (isSafeNavigation(call) === (dot === "&.")) continue;
    const range =
      OPERATOR_METHODS.has(call.method) && !isSafeNavigation(call) ? call : call.operator;
    report(range ?? call, message, call.operator && replace(call.operator, dot));
  }
}

/**
 * Which dot the calls should have, and from which index on. After `a&.b &&`, for example, `a`
 * cannot be nil, so `.` is enough.
 */
function expectedDot(calls: readonly Call[]): { dot: "." | "&."; from: number } | null {
  const first = (form: Logical["form"], test: (call: Call) => boolean): number => {
    const index = calls.findIndex(
      (call) => call.parent?.kind === "logical" && call.parent.form === form && test(call),
    );
    return index < 0 ? Infinity : index;
  };
  const [safeInAnd, safeInOr] = [first("and", isSafeNavigation), first("or", isSafeNavigation)];
  const [plainInAnd, plainInOr] = [first("and", failsOnNil), first("or", failsOnNil)];
  if (safeInAnd < Infinity) {
    const opensAgain = safeInAnd < safeInOr && safeInOr < Infinity;
    return opensAgain ? null : { dot: ".", from: Math.min(safeInAnd, plainInAnd) + 1 };
  }
  if (plainInOr < safeInOr) return { dot: ".", from: plainInOr + 1 };
  if (plainInOr < Infinity) return { dot: "&.", from: safeInOr + 1 };
  return plainInAnd < safeInOr ? { dot: ".", from: safeInOr } : null;
}

function failsOnNil(call: Call): boolean {
  return !worksOnNil(call) && !isSafeNavigation(call);
}
