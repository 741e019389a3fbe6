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
import { wouldEscapeRescue } from "./shared/bare-name.js";
import { removeEmptyParentheses } from "./shared/empty-parentheses.js";

export default defineRule({
  name: "Style/MethodCallWithoutArgsParentheses",
  tier: "gate",
  fix: "safe",
  why: "A call without arguments needs no parentheses.",
  bad: "order.total()",
  good: "order.total",
  differs:
    "There is no fix when the bare name would read a local, or would take what follows as its argument.",
  nodes: {
    call(call, context) {
      const { open, close, receiver, method } = call;
      if (!open || !close || call.arguments.length > 0 || call.form !== "method") return;
      // Without the parentheses, `Array()` is a constant and `a.()` is a syntax error.
      if (/^[A-Z]/.test(method) || call.name.text === "") return;
      if (call.parent?.kind === "parameter" && call.parent.form === "optional") return;
      if (!receiver && (isAssignedToNamesake(call) || wouldBeImplicitParameter(call))) return;
      const { report, tree } = context;
      const range = span(open, close);
      if (commentsIn(wholeLines(range, tree), tree).length > 0) return;
      const isHidden = !receiver && !call.block && isLocalInScope(method, call, context);
      const edit = isHidden ? null : removeEmptyParentheses(call, tree);
      report(
        range,
        "Drop the empty parentheses.",
        edit && unsafe(edit, !receiver && wouldEscapeRescue(call)),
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
