import type {
  Assignment,
  ConstantTarget,
  MultipleAssignment,
  Node,
  OperatorAssignment,
  Targets,
  Token,
} from "../src/syntax/index.js";
import { group, indent, line, softline, type Doc } from "./builders.js";
import type { Context } from "./context.js";
import { printItems } from "./lists.js";
import { printSelector } from "./selectors.js";
import { isLink } from "./shapes.js";

export function printAssignment(node: Assignment | OperatorAssignment, context: Context): Doc {
  const { target, operator, value } = node;
  const isIndex = target.kind === "call" && target.form === "index";
  return printAssigned(printTarget(target, context), operator, value, context, isIndex);
}

/** The attribute in `a.b.c.d += 1` is no link of the chain before it. */
function printTarget(target: Node, context: Context): Doc {
  if (!isLink(target)) return context.print(target);
  return [context.print(target.receiver), printSelector(target, context)];
}

/** `alwaysHugs` keeps any value on the operator's line, as after `a[b] =`. */
export function printAssigned(
  target: Doc,
  operator: Token,
  value: Node,
  context: Context,
  alwaysHugs: boolean,
): Doc {
  const right = printValue(operator, value, alwaysHugs || hugsOperator(value), context);
  return group([target, ` ${operator.text}`, right]);
}

export function printMultipleAssignment(node: MultipleAssignment, context: Context): Doc {
  const target = group(context.print(node.target));
  return group([target, " =", printValue(node.operator, node.value, false, context)]);
}

/** What follows `=`, `=>` or a label. Unless it hugs, it moves down a line before it breaks. */
export function printValue(operator: Token, value: Node, hugs: boolean, context: Context): Doc {
  const { comments, held } = context;
  const staysOnLine = hugs || held.covers(operator.start, value.start);
  if (staysOnLine && !comments.has(operator.end, value.start)) return [" ", context.print(value)];
  return indent([comments.gap(operator.end, value.start, line), context.print(value)]);
}

/** A value that opens with a bracket or a heredoc starts on the operator's line. */
export function hugsOperator(value: Node): boolean {
  let head = value;
  while (isLink(head) && !head.block) head = head.receiver;
  if (head.kind === "array") return head.form !== "bare";
  return head.kind === "hash" || head.kind === "heredoc" || head.kind === "lambda";
}

export function printConstantTarget(
  { scope, operator, name }: ConstantTarget,
  context: Context,
): Doc {
  return [scope ? context.print(scope) : "", operator ? "::" : "", name.text];
}

export function printTargets(node: Targets, context: Context): Doc {
  const items = [printItems(node.elements, context), node.trailingComma ? "," : ""];
  if (!node.open || node.parent?.kind === "multipleAssignment") return items;
  return group(["(", indent([softline, items]), softline, ")"]);
}
