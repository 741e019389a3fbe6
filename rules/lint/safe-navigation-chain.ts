import {
  defineRule,
  isSafeNavigation,
  isSame,
  isTarget,
  ownerOf,
  replace,
  textOf,
  withoutBlock,
  withoutParentheses,
  worksOnNil,
  type Edit,
} from "../../src/lint/index.js";
import type { Call, If, Node, Range, Tree } from "../../src/syntax/index.js";

export default defineRule({
  name: "Lint/SafeNavigationChain",
  tier: "gate",
  fix: "unsafe",
  minRuby: 2.3,
  why: "`&.` says that `nil` is expected, but the plain call after it cannot take one.",
  bad: "user&.address.city",
  good: "user&.address&.city",
  differs:
    "The fix puts an operator's argument in parentheses. There is none for a unary operator, or for a target that cannot take `&.`.",
  fixSafety:
    "Always unsafe: where the chain raised for `nil`, it then gives `nil`, which may only move the error elsewhere.",
  nodes: {
    call(call, { report, tree }) {
      const { receiver } = call;
      const guarded = withoutParentheses(receiver);
      if (!receiver || !isSafeNavigation(guarded) || isSafeNavigation(call)) return;
      if (guarded.block && guarded !== receiver) return;
      if (worksOnNil(call) || call.method === "-@" || call.method === "+@" || repeatsReceiver(call))
        return;
      const test = testOf(call, guarded);
      if (test?.body === call.parent) return;
      const range = { start: call.operator?.start ?? receiver.end, end: withoutBlock(call).end };
      report(range, "Use `&.` here too.", test ? null : toSafeCall(call, range, tree));
    },
  },
});

/** Whether this is the second call in `a&.b.c && a&.b.d`, where only the first is reported. */
function repeatsReceiver(call: Call): boolean {
  const { parent } = call;
  if (parent?.kind !== "logical" || parent.form !== "and" || parent.right !== call) return false;
  return parent.left.kind === "call" && isSame(parent.left.receiver, call.receiver);
}

/** The conditional that tests the receiver, and has the call as a whole branch. */
function testOf(call: Call, receiver: Node): If | null {
  if (call.parent?.kind !== "body" || call.parent.statements.length > 1) return null;
  const owner = ownerOf(call);
  const conditional = owner?.kind === "else" ? owner.parent : owner;
  return conditional?.kind === "if" && isSame(conditional.condition, receiver) ? conditional : null;
}

function toSafeCall(call: Call, range: Range, tree: Tree): Edit | null {
  if (call.operator) {
    return isTarget(call) && call.parent?.kind !== "operatorAssignment"
      ? null
      : replace(call.operator, "&.");
  }
  if (call.form === "unary" || isTarget(call)) return null;
  const list = call.arguments.map((argument) => textOf(argument, tree));
  return replace(range, `&.${call.method}(${list.join(", ")})`);
}
