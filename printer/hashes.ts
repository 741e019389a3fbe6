import type { HashLiteral, Node, Pair, SymbolLiteral } from "../src/syntax/index.js";
import { plainText } from "../src/syntax/index.js";
import { isJump } from "../src/syntax/query/index.js";
import { ancestorTest } from "./ancestry.js";
import { hugsOperator, printValue } from "./assignments.js";
import { group, line, type Doc } from "./builders.js";
import type { Context } from "./context.js";
import { printItems, printList } from "./lists.js";
import type { PrintOptions } from "./options.js";
import { allowsDoubleQuotes, printQuoted } from "./strings.js";
import { countedByCharacter } from "./width.js";

/** A hash with a shorthand key, `{ a: }`, keeps each key as it was typed. */
export type KeyStyle = "labels" | "rockets" | "asTyped";

const PLAIN_LABEL = /^[A-Za-z_]\w*[!?]?$/;

export function printHash(node: HashLiteral, context: Context): Doc {
  const style = keyStyleOf(node, context);
  const print = (element: Node): Doc =>
    element.kind === "pair" ? printPair(element, style, context) : context.print(element);
  if (!node.braces) return printItems(node.elements, context, { print });

  const list = printList(node.elements, node, context, {
    padding: line,
    trailingComma: true,
    print,
  });
  // A hash in a hash breaks together with the outer one.
  return node.parent?.kind === "pair" ? ["{", list, "}"] : group(["{", list, "}"]);
}

export function keyStyleOf(
  { braces, elements, parent, start }: HashLiteral,
  { options }: Context,
): KeyStyle {
  // `return a: 1` is a syntax error.
  if (!braces && isJump(parent) && parent?.children[0]?.start === start) return "asTyped";
  let style: KeyStyle = "labels";
  for (const element of elements) {
    if (element.kind !== "pair") continue;
    if (element.form === "shorthand") return "asTyped";
    if (element.form === "rocket" && !canBeLabel(element.key, options)) style = "rockets";
  }
  return style;
}

function canBeLabel(key: Node, { lacksQuotedLabels }: PrintOptions): boolean {
  if (key.kind !== "symbol") return false;
  if (key.form === "plain") return /^[A-Za-z_](?:.*[^=])?$/.test(plainText(key.parts) ?? "");
  if (lacksQuotedLabels) return false;
  return !key.open?.text.startsWith("%") || allowsDoubleQuotes(key.parts);
}

/** With its `:` or `=>`. */
export function printKey({ form, key }: Pair, style: KeyStyle, context: Context): Doc {
  const asLabel = style === "asTyped" ? form !== "rocket" : style === "labels";
  return asLabel && key.kind === "symbol"
    ? [printLabel(key, style, context), ":"]
    : [form === "rocket" ? "" : ":", context.print(key), " =>"];
}

export function printPair(node: Pair, style: KeyStyle, context: Context): Doc {
  const { form, operator, value } = node;
  const left = printKey(node, style, context);
  if (form === "shorthand") return left;

  // In a pattern without braces, a line break after the key would end the pattern.
  const hugs = hugsOperator(value) || node.parent?.kind === "hashPattern" || isInPatternCode(node);
  const doc = [left, printValue(operator, value, hugs, context)];
  return value.kind === "hash" ? doc : group(doc);
}

/** Ruby 3.1 ends a pair at such a line break in a guard or a pin too. Prism does not. */
const isInPatternCode = ancestorTest(
  (child, parent) =>
    parent.kind === "pin" || (parent.kind === "in" && child === parent.guard) || undefined,
);

function printLabel(key: SymbolLiteral, style: KeyStyle, context: Context): Doc {
  const text = plainText(key.parts) ?? "";
  if (!key.close || (style === "labels" && PLAIN_LABEL.test(text))) return countedByCharacter(text);
  return printQuoted(key.close.text, key.parts, key.close.text, context);
}
