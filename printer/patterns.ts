import type {
  AlternativePattern,
  ArrayPattern,
  CapturePattern,
  HashPattern,
  Node,
  PatternMatch,
} from "../src/syntax/index.js";
import { printValue } from "./assignments.js";
import { group, indent, line, type Doc } from "./builders.js";
import type { Context } from "./context.js";
import { printItems, printList } from "./lists.js";
import { staysOpenEnded } from "./open-ends.js";

export function printPatternMatch(node: PatternMatch, context: Context): Doc {
  const { value, operator, pattern } = node;
  const hugs = pattern.kind === "arrayPattern" || pattern.kind === "hashPattern";
  const left = context.print(value);
  return [left, ` ${operator.text}`, group(printValue(operator, pattern, hugs, context))];
}

/** Always in square brackets. A trailing comma is a way to write `*`. */
export function printArrayPattern(node: ArrayPattern, context: Context): Doc {
  const last = node.elements.at(-1);
  const print = (element: Node): Doc =>
    element === last && node.trailingComma
      ? [context.print(element), ",", line, "*"]
      : context.print(element);
  const constant = node.constant ? context.print(node.constant) : "";
  return group([constant, "[", printList(node.elements, node, context, { print }), "]"]);
}

export function printHashPattern(node: HashPattern, context: Context): Doc {
  const { constant, elements } = node;
  if (constant) {
    return group([
      context.print(constant),
      "[",
      printList(elements, node, context, { compact: true }),
      "]",
    ]);
  }
  if (isUnbraced(node, context)) return printItems(elements, context);
  return group(["{", printList(elements, node, context, { padding: line, compact: true }), "}"]);
}

/** A single key at the top of an `in` branch goes without braces. */
function isUnbraced(node: HashPattern, { comments }: Context): boolean {
  const { elements, parent } = node;
  if (elements.length !== 1 || parent?.kind !== "in") return false;
  if (hasQuotedShorthand(node)) return false;
  return !comments.has(node.start, node.end) && !(parent.guard && endsOpen(node));
}

/** Ruby 3.1 takes the line below `in "name":` for the key's value. Prism does not. */
function hasQuotedShorthand({ elements: [only] }: HashPattern): boolean {
  if (only?.kind !== "pair" || only.form !== "shorthand") return false;
  return only.key.kind === "symbol" && only.key.close !== null;
}

function endsOpen({ elements }: HashPattern): boolean {
  const last = elements.at(-1);
  if (last?.kind !== "pair") return !last?.value;
  return last.form === "shorthand" || (last.value.kind === "range" && !last.value.right);
}

/** Without `then`, `in 1..` and `in **` would go on into the next line. */
export function needsThen(pattern: Node, context: Context): boolean {
  if (pattern.kind !== "hashPattern") return staysOpenEnded(pattern, context.text);
  const last = pattern.elements.at(-1);
  if (pattern.constant || !last || !isUnbraced(pattern, context)) return false;
  return last.kind === "pair"
    ? last.form !== "shorthand" && staysOpenEnded(last.value, context.text)
    : !last.value;
}

export function printAlternatives({ alternatives }: AlternativePattern, context: Context): Doc {
  return alternatives.map((alternative, index) => {
    const previous = alternatives[index - 1];
    return previous ? printAfter(previous, "|", alternative, context) : context.print(alternative);
  });
}

export function printCapture({ pattern, target }: CapturePattern, context: Context): Doc {
  return [context.print(pattern), printAfter(pattern, "=>", target, context)];
}

function printAfter(left: Node, operator: string, right: Node, context: Context): Doc {
  const gap = context.comments.gap(left.end, right.start, line);
  return [" ", group([operator, indent([gap, context.print(right)])])];
}
