import {
  defineRule,
  isKind,
  isLooser,
  isValueUsed,
  lastStatement,
  operandText,
  precedenceOf,
  replace,
  replaceExpression,
  soleStatement,
  unsafe,
  VARIABLE_KINDS,
} from "../../src/lint/index.js";
import type { Assignment, Node } from "../../src/syntax/index.js";

const MESSAGE = "Use `||=`.";

export default defineRule({
  name: "Style/OrAssignment",
  tier: "gate",
  fix: "safe",
  why: "`||=` says “unless it is set” without repeating the name.",
  bad: "@cache = {} unless @cache",
  good: "@cache ||= {}",
  differs:
    "The fix keeps the meaning of several statements, a list of values and an `unless` with `else`. An `elsif` has no fix.",
  fixSafety:
    "The fix is unsafe where the value of `a = b unless a` may be used, which was `nil` when `a` was set. It assumes that nothing relies on the error that reading an unset class variable raises.",
  nodes: {
    // a = a ? a : b
    assignment(node, { report, text }) {
      const { target, value } = node;
      if (value.kind !== "if" || value.else?.kind !== "else" || !reads(value.condition, target))
        return;
      const [kept, fallback] = value.negated
        ? [value.else.body, value.body]
        : [value.body, value.else.body];
      if (!reads(soleStatement(kept), target) || fallback.statements.length === 0) return;
      const sole = soleStatement(fallback);
      if (sole?.kind === "if") return;
      const isLoose = !sole || isLooser(precedenceOf(sole), "command");
      const result = isLoose ? `(${text(fallback)})` : text(fallback);
      report(node, MESSAGE, replace(node, `${text(target)} ||= ${result}`));
    },
    // a = b unless a
    if(node, { report, text, tree }) {
      if (!isKind(node.condition, VARIABLE_KINDS) || node.else?.kind === "if") return;
      const [truthy, falsy] = node.negated ? [node.else, node] : [node, node.else];
      const assignment = soleStatement(falsy);
      if (assignment?.kind !== "assignment" || lastStatement(truthy)) return;
      const { target, value } = assignment;
      if (!reads(node.condition, target)) return;
      const result = value.kind === "array" ? operandText(value, "=", tree) : text(value);
      const edit = replaceExpression(node, `${text(target)} ||= ${result}`, "=");
      // The conditional gives nil when the variable is set.
      report(node, MESSAGE, node.form === "elsif" ? null : unsafe(edit, isValueUsed(node)));
    },
  },
});

function reads(node: Node | null, target: Assignment["target"]): boolean {
  return isKind(node, VARIABLE_KINDS) && node.name.text === target.name.text;
}
