import {
  TOKEN,
  childAt,
  field,
  namedChildren,
  optionalField,
  type Concrete,
} from "../concrete/node.js";
import type {
  ArrayPattern,
  CaseIn,
  DoubleSplat,
  HashPattern,
  In,
  Node,
  Pair,
  PatternMatch,
} from "../nodes/index.js";
import { repairContinuedLine } from "../repair/line-breaks.js";
import { bodyOf, convertThen, parenthesesOf } from "./bodies.js";
import { pairOf } from "./collections.js";
import { convertCaseElse } from "./conditionals.js";
import type { Context } from "./context.js";
import { NONE } from "./link.js";
import { convertLabel } from "./strings.js";
import { convertConstant, convertVariableTarget } from "./variables.js";

export function convertCaseIn(node: Concrete, context: Context): CaseIn {
  return {
    kind: "caseIn",
    start: node.start,
    end: node.end,
    parent: null,
    children: NONE,
    keyword: context.token(childAt(node, 0)),
    subject: context.convert(field(node, "value")),
    branches: node.children
      .filter((child) => child.type === "in_clause")
      .map((child) => convertIn(child, context)),
    else: convertCaseElse(node, context),
    close: context.token(childAt(node, -1)),
  };
}

function convertIn(node: Concrete, context: Context): In {
  const pattern = convertPattern(field(node, "pattern"), context);
  const clause = optionalField(node, "guard");
  const guard = context.convertOptional(clause?.children[1]);
  const { thenKeyword, body } = convertThen(optionalField(node, "body"), guard ?? pattern, context);
  return {
    kind: "in",
    start: node.start,
    end: body.end,
    parent: null,
    children: NONE,
    keyword: context.token(childAt(node, 0)),
    pattern,
    guardKeyword: context.optionalToken(clause?.children[0]),
    guard,
    thenKeyword,
    body,
  };
}

export function convertPatternMatch(node: Concrete, context: Context): PatternMatch {
  const value = context.convert(field(node, "value"));
  const pattern = convertPattern(field(node, "pattern"), context);
  return {
    kind: "patternMatch",
    start: value.start,
    end: pattern.end,
    parent: null,
    children: NONE,
    value,
    operator: context.token(childAt(node, 1)),
    pattern,
  };
}

function convertPattern(node: Concrete, context: Context): Node {
  return context.nested(node, convertByType);
}

function convertByType(node: Concrete, context: Context): Node {
  const { start, end } = node;
  switch (node.type) {
    case "identifier":
      return convertVariableTarget(node, context);
    case "array_pattern":
    case "find_pattern":
      return convertArrayPattern(node, context);
    case "hash_pattern":
      return convertHashPattern(node, context);
    case "splat_parameter":
      return {
        kind: "splat",
        start,
        end,
        parent: null,
        children: NONE,
        value: convertRestName(node, context),
      };
    case "alternative_pattern": {
      const alternatives = namedChildren(node).map((child) => convertPattern(child, context));
      return { kind: "alternativePattern", start, end, parent: null, children: NONE, alternatives };
    }
    case "as_pattern":
      return {
        kind: "capturePattern",
        start,
        end,
        parent: null,
        children: NONE,
        pattern: convertPattern(field(node, "value"), context),
        operator: context.token(childAt(node, 1)),
        target: convertVariableTarget(field(node, "name"), context),
      };
    case "parenthesized_pattern":
      return parenthesesOf(node, bodyOf([convertPattern(childAt(node, 1), context)], start));
    case "variable_reference_pattern":
      return {
        kind: "pin",
        start,
        end,
        parent: null,
        children: NONE,
        value: context.convert(childAt(node, 1)),
      };
    case "expression_reference_pattern": {
      const body = bodyOf([context.convert(field(node, "value"))], start);
      const value = parenthesesOf({ start: childAt(node, 1).start, end }, body);
      return { kind: "pin", start, end, parent: null, children: NONE, value };
    }
    default:
      return context.convert(node);
  }
}

function convertRestName(node: Concrete, context: Context): Node | null {
  const name = optionalField(node, "name");
  return name && convertVariableTarget(name, context);
}

/** The constant and brackets around a pattern's elements, and the elements still to convert. */
function convertFrame(
  node: Concrete,
  context: Context,
): Pick<ArrayPattern, "constant" | "open" | "close"> & { inner: Concrete[] } {
  const name = optionalField(node, "class");
  const first = childAt(node, name ? 1 : 0);
  const enclosed = first.type === TOKEN;
  const last = childAt(node, -1);
  if (context.source(last) === ",") repairContinuedLine(last, context.standIn);
  return {
    constant: name && convertConstant(name, context),
    open: enclosed ? context.token(first) : null,
    close: enclosed ? context.token(childAt(node, -1)) : null,
    inner: namedChildren(node).filter((child) => child !== name),
  };
}

function convertArrayPattern(node: Concrete, context: Context): ArrayPattern {
  const { constant, open, close, inner } = convertFrame(node, context);
  // The grammar reports a trailing comma as a splat.
  const trailingComma =
    context.source(inner.at(-1) ?? node) === "," ? context.optionalToken(inner.pop()) : null;
  return {
    kind: "arrayPattern",
    start: node.start,
    end: node.end,
    parent: null,
    children: NONE,
    constant,
    open,
    elements: inner.map((child) => convertPattern(child, context)),
    trailingComma,
    close,
  };
}

function convertHashPattern(node: Concrete, context: Context): HashPattern {
  const { constant, open, close, inner } = convertFrame(node, context);
  return {
    kind: "hashPattern",
    start: node.start,
    end: node.end,
    parent: null,
    children: NONE,
    constant,
    open,
    elements: inner.map((child) => convertEntry(child, context)),
    close,
  };
}

function convertEntry(node: Concrete, context: Context): Pair | DoubleSplat {
  const { start, end } = node;
  if (node.type !== "keyword_pattern") {
    const value: Node | null =
      node.type === "hash_splat_nil"
        ? { kind: "nil", start: childAt(node, 1).start, end, parent: null, children: NONE }
        : convertRestName(node, context);
    return { kind: "doubleSplat", start, end, parent: null, children: NONE, value };
  }
  const key = convertLabel(field(node, "key"), context);
  const operator = context.token(childAt(node, 1));
  const value = optionalField(node, "value");
  return value
    ? pairOf("label", key, operator, convertPattern(value, context))
    : pairOf("shorthand", key, operator, convertVariableTarget(key.parts[0] ?? key, context));
}
