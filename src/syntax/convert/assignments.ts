import {
  TOKEN,
  childAt,
  childOfType,
  field,
  namedChildren,
  unexpected,
  type Concrete,
} from "../concrete/node.js";
import type {
  ArrayLiteral,
  Call,
  ConstantTarget,
  Node,
  Splat,
  Target,
  Targets,
  VariableTarget,
} from "../nodes/index.js";
import { convertElements } from "./collections.js";
import type { Context } from "./context.js";
import { NONE } from "./link.js";
import { convertConstant, convertVariableTarget } from "./variables.js";

export function convertAssignment(node: Concrete, context: Context): Node {
  const target = convertTarget(field(node, "left"), context);
  const operator = context.token(childAt(node, 1));
  const { start } = target;
  const right = field(node, "right");
  const place = target.kind === "targets" && rescuesCommand(right) ? assignBeforeRescue : assign;
  return place(convertValue(right, context), (value) => {
    const { end } = value;
    if (target.kind === "call") {
      target.equals = operator;
      target.arguments.push(value);
      target.end = end;
      return target;
    }
    return target.kind === "targets"
      ? {
          kind: "multipleAssignment",
          start,
          end,
          parent: null,
          children: NONE,
          target,
          operator,
          value,
        }
      : { kind: "assignment", start, end, parent: null, children: NONE, target, operator, value };
  });
}

export function convertOperatorAssignment(node: Concrete, context: Context): Node {
  const target = convertPlace(field(node, "left"), context);
  const operator = context.token(field(node, "operator"));
  return assign(context.convert(field(node, "right")), (value) => ({
    kind: "operatorAssignment",
    start: target.start,
    end: value.end,
    parent: null,
    children: NONE,
    target,
    operator,
    value,
  }));
}

/** `a = b in c` matches what was assigned; the grammar would assign the match. */
function assign(value: Node, assignmentOf: (value: Node) => Node): Node {
  if (value.kind !== "patternMatch") return assignmentOf(value);
  value.value = assignmentOf(value.value);
  value.start = value.value.start;
  return value;
}

/** `a, b = c d rescue e` rescues the assignment; the grammar would rescue the command alone. */
function assignBeforeRescue(value: Node, assignmentOf: (value: Node) => Node): Node {
  if (value.kind !== "rescueModifier") return unexpected(value);
  value.value = assignmentOf(value.value);
  value.start = value.value.start;
  return value;
}

function rescuesCommand(node: Concrete): boolean {
  const body = node.type === "rescue_modifier" ? field(node, "body") : null;
  const list = body && childOfType(body, "argument_list");
  return list !== null && childAt(list, 0).type !== TOKEN;
}

function convertValue(node: Concrete, context: Context): Node {
  if (node.type === "splat_argument") return bareArrayOf([context.convert(node)], node);
  if (node.type !== "right_assignment_list") return context.convert(node);
  const elements = convertElements(node.children, context);
  const [first] = elements;
  return elements.length === 1 && first && first.kind !== "splat"
    ? first
    : bareArrayOf(elements, node);
}

function bareArrayOf(elements: Node[], node: Concrete): ArrayLiteral {
  return {
    kind: "array",
    start: node.start,
    end: (elements.at(-1) ?? node).end,
    parent: null,
    children: NONE,
    form: "bare",
    open: null,
    elements,
    close: null,
  };
}

export function convertTarget(node: Concrete, context: Context): Target {
  if (node.type === "left_assignment_list" || node.type === "destructured_left_assignment") {
    // `(a, b) = pair` is `a, b = pair` in parentheses, not a list that holds a list.
    const only = node.children.length === 1 ? childAt(node, 0) : null;
    if (only?.type === "destructured_left_assignment") return convertTarget(only, context);
    return targetsOf(node, context, (element) => context.nested(element, convertListedTarget));
  }
  const place = convertPlace(node, context);
  if (place.kind === "call") {
    place.form = place.form === "index" ? "indexSetter" : "setter";
    place.method += "=";
  }
  return place;
}

function convertListedTarget(node: Concrete, context: Context): Target | Splat {
  if (node.type !== "rest_assignment") return convertTarget(node, context);
  const inner = node.children[1];
  const value = inner ? convertTarget(inner, context) : null;
  return { kind: "splat", start: node.start, end: node.end, parent: null, children: NONE, value };
}

export function targetsOf(
  node: Concrete,
  context: Context,
  convertElement: (element: Concrete) => Targets["elements"][number],
): Targets {
  const enclosed = childAt(node, 0).type === TOKEN;
  const last = node.children.at(enclosed ? -2 : -1);
  return {
    kind: "targets",
    start: node.start,
    end: node.end,
    parent: null,
    children: NONE,
    open: enclosed ? context.token(childAt(node, 0)) : null,
    elements: namedChildren(node).map(convertElement),
    trailingComma: context.isToken(last, ",") ? context.optionalToken(last) : null,
    close: enclosed ? context.token(childAt(node, -1)) : null,
  };
}

/** Something that can be written to; an attribute or index is still its reading call. */
function convertPlace(node: Concrete, context: Context): VariableTarget | ConstantTarget | Call {
  switch (node.type) {
    case "identifier":
    case "instance_variable":
    case "class_variable":
    case "global_variable":
      return convertVariableTarget(node, context);
    case "constant":
    case "scope_resolution":
      return { ...convertConstant(node, context), kind: "constantTarget" };
    default: {
      const call = context.convert(node);
      return call.kind === "call" ? call : unexpected(node);
    }
  }
}
