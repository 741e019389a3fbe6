import {
  ASSIGNMENT_KINDS,
  commentsIn,
  defineRule,
  enclosing,
  findAncestor,
  findNode,
  isKind,
  isLocalInScope,
  span,
  unsafe,
  wholeLines,
} from "../../src/lint/index.js";
import type { Call, Node } from "../../src/syntax/index.js";
import { mayDifferWhenBare, wouldBeNoCall } from "./shared/bare-name.js";
import { removeEmptyParentheses } from "./shared/empty-parentheses.js";

export default defineRule({
  name: "Style/MethodCallWithoutArgsParentheses",
  tier: "gate",
  fix: "safe",
  why: "A call without arguments needs no parentheses.",
  bad: "order.total()",
  good: "order.total",
  differs:
    "There is no fix when the bare name would read a local, would take what follows as its argument, or would be `it` in a block.",
  fixSafety:
    "The fix assumes that no local of the same name comes from outside the file, through `eval`. For a call without a receiver it is unsafe in a template, which gets such locals, and under `rescue NoMethodError`, since a missing bare name raises only `NameError`.",
  nodes: {
    call(call, context) {
      const { open, close, receiver, method } = call;
      if (!open || !close || call.arguments.length > 0 || call.form !== "method") return;
      // Without the parentheses, `Array()` is a constant and `a.()` is a syntax error.
      if (/^[A-Z]/.test(method) || call.name.text === "") return;
      if (call.parent?.kind === "parameter" && call.parent.form === "optional") return;
      if (!receiver && (isAssignedToNamesake(call) || wouldBeImplicitParameter(call))) return;
      const { isTemplate, report, tree } = context;
      // There, the parentheses may tell the method from a local that was passed in.
      if (isTemplate && !receiver && !call.block) return;
      const range = span(open, close);
      if (commentsIn(wholeLines(range, tree), tree).length > 0) return;
      const isHidden =
        !receiver && !call.block && (wouldBeNoCall(call) || isLocalInScope(method, call, context));
      const edit = isHidden ? null : removeEmptyParentheses(call, tree);
      report(
        range,
        "Drop the empty parentheses.",
        edit && unsafe(edit, !receiver && mayDifferWhenBare(call, context)),
      );
    },
  },
});

/** `name = name()`. */
function isAssignedToNamesake(call: Call): boolean {
  const isNamesake = (node: Node): boolean =>
    node.kind === "variableTarget" && node.name.text === call.method;
  return !!findAncestor(
    call,
    (outer) => isKind(outer, ASSIGNMENT_KINDS) && !!findNode(outer.target, isNamesake),
  );
}

function wouldBeImplicitParameter(call: Call): boolean {
  return call.method === "it" && !call.block && enclosing(call, ["block"])?.parameters === null;
}
