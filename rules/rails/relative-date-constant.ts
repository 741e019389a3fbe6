import {
  indentationOf,
  defineRule,
  findAll,
  findNode,
  isKind,
  isPlainStatement,
  operandText,
  replace,
  span,
  type Context,
  type Edit,
} from "../../src/lint/index.js";
import type { Assignment, Node } from "../../src/syntax/index.js";
import { hasLiteralBlock } from "./shared/cop-blocks.js";
import { isPlainCall } from "./shared/cop-calls.js";

const RELATIVE_METHODS = "since from_now after ago until before yesterday tomorrow".split(" ");
const MESSAGE = "A constant is set once, so this date stands still. Use a method.";

export default defineRule({
  name: "Rails/RelativeDateConstant",
  tier: "named",
  plugin: "standard-rails",
  fix: "unsafe",
  why: "A constant is worked out when its file is loaded. A date that counts from now goes stale as long as the process lives.",
  bad: "class Trial\n  CUTOFF = 2.weeks.ago\nend",
  good: "class Trial\n  def self.cutoff\n    2.weeks.ago\n  end\nend",
  fixSafety:
    "The fix is always unsafe: it turns the constant into a class method, and leaves its readers for you to change.",
  differs: "There is no fix where a method cannot stand, or would lose sight of a local.",
  nodes: {
    constantTarget(target, context) {
      const { parent } = target;
      if (parent?.kind === "assignment" && holdsRelativeDate(parent.value)) {
        context.report(parent, MESSAGE, toMethod(parent, context));
      } else if (parent?.kind === "operatorAssignment" && parent.operator.text === "||=") {
        if (isRelativeDate(parent.value)) context.report(parent, MESSAGE);
      } else if (parent?.kind === "targets" && parent.parent?.kind === "multipleAssignment") {
        const { value: list } = parent.parent;
        const values = list.kind === "array" ? list.elements : list.kind === "splat" ? [list] : [];
        const value = values[parent.elements.indexOf(target)];
        if (value && holdsRelativeDate(value)) context.report(span(target, value), MESSAGE);
      }
    },
  },
});

function isRelativeDate(node: Node): boolean {
  return isPlainCall(node, RELATIVE_METHODS, { arguments: 0 });
}

/** A block may run later. The cop passes over the call that it belongs to as well. */
function holdsRelativeDate(value: Node): boolean {
  return !hasLiteralBlock(value) && findAll(value, ["call"], hasLiteralBlock).some(isRelativeDate);
}

function toMethod(assignment: Assignment, { text, tree }: Context): Edit | null {
  const { target, value } = assignment;
  if (target.kind !== "constantTarget" || target.operator || !isPlainStatement(assignment))
    return null;
  if (findNode(value, (node) => isKind(node, ["local", "constantTarget", "heredoc"]))) return null;
  const indent = indentationOf(assignment, tree);
  const name = text(target).toLowerCase();
  const body = operandText(value, "=", tree);
  return replace(assignment, `def self.${name}\n${indent}  ${body}\n${indent}end`);
}
