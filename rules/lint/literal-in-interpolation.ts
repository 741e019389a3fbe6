import {
  defineRule,
  hasRawBytes,
  isBasicLiteral,
  isKind,
  lastStatement,
  literalText,
  soleStatement,
  stringSource,
  symbolSource,
  textOf,
} from "../../src/lint/index.js";
import type { Interpolation, Node, Tree } from "../../src/syntax/index.js";
import { inlineText, isInWordList } from "./shared/inline-text.js";

export default defineRule({
  name: "Lint/LiteralInInterpolation",
  tier: "gate",
  fix: "safe",
  rewrites: ["`"],
  why: "A literal needs no interpolation. It can be part of the text.",
  bad: '"Up to #{10} items"',
  good: '"Up to 10 items"',
  differs:
    "The fix writes just what the literal would print, with escapes. There is none for a hash, a rational, a complex number, a float that prints with an exponent, or raw bytes; after another statement; or where the text would end the literal around it or join with its neighbours into something else.",
  fixSafety:
    "The fix assumes that `to_s` of the core classes is Ruby's own. It is unsafe where `frozen_string_literal` would then freeze the string.",
  nodes: {
    interpolation(node, context) {
      const { report, tree } = context;
      const literal = lastStatement(node);
      if (!literal || !isFixed(literal)) return;
      if (literal.kind === "array" && node.parent?.kind === "regexp") return;
      const printed = hasRawBytes(textOf(literal, tree)) ? null : printedForm(literal);
      if (printed !== null && protectsWhiteSpace(node, printed, tree)) return;
      const source = printed !== null && soleStatement(node) ? escapeFor(node, printed) : null;
      const fix = source === null ? null : inlineText(node, source, context);
      report(literal, "Write this literal as part of the text.", fix);
    },
  },
});

function isFixed(node: Node): boolean {
  if (isKind(node, ["array", "hash", "pair"])) return node.children.every(isFixed);
  if (node.kind === "range") return node.children.length === 2 && node.children.every(isFixed);
  return isBasicLiteral(node) && !isKind(node, ["sourceKeyword", "concatenation", "heredoc"]);
}

/** Interpolation keeps white space from splitting a word, or from being trimmed off a line. */
function protectsWhiteSpace(node: Interpolation, printed: string, { text }: Tree): boolean {
  if (isInWordList(node)) return printed === "" || /\s/.test(printed);
  const endsLine = node.parent?.kind === "heredoc" && text[node.end] === "\n";
  return endsLine && printed.trim() === "" && lastStatement(node)?.kind !== "nil";
}

/** What `to_s` gives; null where that depends on the Ruby version or is not worth spelling out. */
function printedForm(node: Node): string | null {
  if (node.kind === "nil") return "";
  if (node.kind !== "range") return literalText(node) ?? inspectedForm(node);
  const ends = node.children.map((end) => (end.kind === "integer" ? inspectedForm(end) : null));
  return ends.includes(null) ? null : ends.join(node.operator.text);
}

function inspectedForm(node: Node): string | null {
  if (isKind(node, ["nil", "true", "false"])) return node.kind;
  if (node.kind === "integer") return digitsOf(node.text);
  if (node.kind === "float") {
    const size = Math.abs(node.value);
    if (!Object.is(node.value, 0) && (size < 1e-4 || size >= 1e15)) return null;
    return Number.isInteger(size) ? `${node.value}.0` : `${node.value}`;
  }
  if (node.kind === "array") {
    const elements = node.elements.map(inspectedForm);
    return elements.includes(null) ? null : `[${elements.join(", ")}]`;
  }
  const text = literalText(node);
  if (text === null || /[^\w ]/.test(text)) return null;
  return node.kind === "symbol" ? symbolSource(text) : stringSource(text);
}

/** The source that means `printed` inside the literal around the interpolation. */
function escapeFor(node: Interpolation, printed: string): string | null {
  const host = isInWordList(node) ? node.parent?.parent : node.parent;
  const delimiters =
    host && "open" in host && "close" in host
      ? `${host.open?.text.slice(-1)}${host.close?.text}`
      : "";
  const isRegexp = host?.kind === "regexp";
  if (isRegexp && /[\\#\p{Cc}]/u.test(printed)) return null;
  if (isRegexp && delimiters === "//") return printed.replaceAll("/", "\\/");
  if (delimiters !== '""' && [...delimiters].some((mark) => printed.includes(mark))) return null;
  return isRegexp ? printed : stringSource(printed).slice(1, -1);
}

/** In base ten and exact, however long the integer is. */
function digitsOf(source: string): string {
  const unsigned = source
    .replace(/[-+_]/g, "")
    .replace(/^0(?=\d)/, "0o")
    .replace(/^0d/i, "");
  return `${source.startsWith("-") ? -BigInt(unsigned) : BigInt(unsigned)}`;
}
