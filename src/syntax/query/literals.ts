import type {
  ArrayLiteral,
  IntegerLiteral,
  Node,
  NodeOf,
  Pair,
  SymbolLiteral,
} from "../nodes/index.js";
import { stringValue } from "../string-value.js";
import { isKind, NUMBER_KINDS, STRING_KINDS } from "./kinds.js";
import { isAmong, type Matched, type Names } from "./names.js";
import { findNode } from "./search.js";

const SCALAR_KINDS = [...NUMBER_KINDS, "nil", "true", "false", "sourceKeyword"] as const;
const COMPOSITE_KINDS = ["array", "hash", "range", "regexp", "shell"] as const;
const LITERAL_KINDS = [...SCALAR_KINDS, ...STRING_KINDS, ...COMPOSITE_KINDS, "symbol"] as const;
const STRUCTURE_KINDS = ["pair", "text", "interpolation", "parentheses", "body"] as const;

/** A string without interpolation, in any notation; with `values`, one of those. */
export function isString(
  node: Node | null | undefined,
  values?: Names,
): node is Matched<NodeOf<(typeof STRING_KINDS)[number]>> {
  return isKind(node, STRING_KINDS) && hasValue(node, values);
}

/** A symbol without interpolation, in any notation; with `values`, one of those. */
export function isSymbol(
  node: Node | null | undefined,
  values?: Names,
): node is Matched<SymbolLiteral> {
  return node?.kind === "symbol" && hasValue(node, values);
}

function hasValue(node: Node, values: Names | undefined): boolean {
  const value = stringValue(node);
  return value !== null && (values === undefined || isAmong(value, values));
}

export function isInteger(
  node: Node | null | undefined,
  value: number,
): node is Matched<IntegerLiteral> {
  return node?.kind === "integer" && node.value === value;
}

/** `__FILE__`, `__LINE__` or `__ENCODING__`. */
export function isSourceKeyword(node: Node | null | undefined, keyword: string): boolean {
  return node?.kind === "sourceKeyword" && node.text === keyword;
}

/** A list without brackets, as in `a = 1, 2`. */
export function isBareArray(node: Node | null | undefined): node is Matched<ArrayLiteral> {
  return node?.kind === "array" && node.form === "bare";
}

/** What a string or symbol says; null for any other node, and when interpolated. */
export function literalText(node: Node | null | undefined): string | null {
  return node?.kind === "symbol" || isKind(node, STRING_KINDS) ? stringValue(node) : null;
}

/** A string, heredoc, symbol, regexp or shell command with `#{}` in it. */
export function isInterpolated(node: Node | null | undefined): boolean {
  if (node?.kind === "concatenation") return node.strings.some(isInterpolated);
  return !!node && "parts" in node && node.parts.some((part) => part.kind === "interpolation");
}

/** Any literal, whatever it holds: `1`, `"#{a}"`, `[a]`. */
export function isLiteral(node: Node | null | undefined): boolean {
  return isKind(node, LITERAL_KINDS);
}

/** A literal that holds no other node: a number, `nil`, `true`, `false`, a plain string or symbol. */
export function isBasicLiteral(node: Node | null | undefined): boolean {
  return isKind(node, SCALAR_KINDS) || literalText(node) !== null;
}

/** Made only of literals, as `[1, { a: "b" }]` is, and of the nodes that `accept` lets in. */
export function isStaticLiteral(node: Node, accept?: (part: Node) => boolean): boolean {
  const isStatic = (part: Node): boolean =>
    (isLiteral(part) && !isShellCommand(part)) || isKind(part, STRUCTURE_KINDS) || !!accept?.(part);
  return isBasicLiteral(node) || !findNode(node, (part) => !isStatic(part));
}

/** Backticks, `%x()` or a heredoc in backticks. */
export function isShellCommand(node: Node): boolean {
  return node.kind === "shell" || (node.kind === "heredoc" && node.quote === "`");
}

export function isFalsyLiteral(node: Node | null | undefined): boolean {
  return node?.kind === "nil" || node?.kind === "false";
}

export function isTruthyLiteral(node: Node | null | undefined): boolean {
  return isLiteral(node) && !isFalsyLiteral(node);
}

/** The first pair of a hash whose key is one of these symbols. */
export function findPair(hash: Node | null | undefined, keys: Names): Pair | null {
  if (hash?.kind !== "hash") return null;
  return pairsOf(hash).find((pair) => isSymbol(pair.key, keys)) ?? null;
}

/** Without any `**rest`. */
export function pairsOf(hash: NodeOf<"hash">): Pair[] {
  return hash.elements.filter((element) => element.kind === "pair");
}
