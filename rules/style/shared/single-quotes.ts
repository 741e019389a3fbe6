import { between, enclosing, replace, span, textOf, type Edit } from "../../../src/lint/index.js";
import type { StringLiteral, SymbolLiteral, Tree } from "../../../src/syntax/index.js";

/** A double quote, what would interpolate, or a backslash that would start an escape. */
const NEEDS_SINGLE_QUOTES = /"|#[{@$]|\\[^'\\]|\n/;

/**
 * The change to double quotes, for a literal that can have them but does not get them from the
 * printer, which leaves alone both escapes and the text of a heredoc.
 */
export function toDoubleQuotes(literal: StringLiteral | SymbolLiteral, tree: Tree): Edit | null {
  const { open, close } = literal;
  if (!close || (open?.text !== "'" && open?.text !== ":'")) return null;
  const raw = textOf(between(open, close), tree);
  if (!raw.includes("\\") && !(tree.heredocs.length > 0 && enclosing(literal, ["heredoc"]))) {
    return null;
  }
  if (NEEDS_SINGLE_QUOTES.test(raw)) return null;
  return replace(span(open, close), `${open.text.slice(0, -1)}"${raw.replaceAll("\\'", "'")}"`);
}
