import {
  defineRule,
  hasRawBytes,
  isKind,
  isSafeNavigation,
  isSymbol,
  literalText,
  onCalls,
  replace,
  STRING_KINDS,
  symbolSource,
  textOf,
} from "../../src/lint/index.js";
import type { Node, Tree } from "../../src/syntax/index.js";

const SPECIAL_GLOBAL = /^\$(?:\d+|-\w|[~*$?!@/\\;,.=:<>"&`'+])$/;

export default defineRule({
  name: "Lint/SymbolConversion",
  tier: "gate",
  fix: "safe",
  rewrites: ["to_sym", "intern"],
  why: "A symbol can be written as one, and needs quotes only for unusual names.",
  bad: '{ "name": "title".to_sym }',
  good: "{ name: :title }",
  differs:
    "A symbol that needs its quotes may spell other than printable ASCII in any way. A heredoc, or a string that interpolates without plain double quotes around it, gets no fix.",
  fixSafety: "The symbol stays the same. The fix assumes that `String#to_sym` is Ruby's own.",
  calls: onCalls(["to_sym", "intern"], (call, { report, tree }) => {
    const { receiver } = call;
    if (!(isKind(receiver, STRING_KINDS) || isSymbol(receiver)) || isSafeNavigation(call)) return;
    if (hasRawBytes(textOf(receiver, tree))) return;
    // The cop takes only a heredoc of one plain line for a string.
    if (receiver.kind === "heredoc" && !/^.*\n$/.test(literalText(receiver) ?? "")) return;
    const symbol = asSymbol(receiver, tree);
    report(call, "Write this as a symbol.", symbol === null ? null : replace(call, symbol));
  }),
  nodes: {
    symbol(symbol, { report, text, tree }) {
      const { open, parent } = symbol;
      if (!open || !/["']$/.test(open.text) || parent?.kind === "alias") return;
      const name = literalText(symbol);
      if (name === null || hasRawBytes(textOf(symbol, tree))) return;
      if (parent?.kind === "pair" && parent.key === symbol && !/^\w/.test(name)) return;
      const plain = plainestSymbol(name).slice(symbol.form === "label" ? 1 : 0);
      if (plain.endsWith("=") || isSpelled(text(symbol), plain)) return;
      if (plain.endsWith('"') && /[^ -~]/.test(name)) return;
      report(symbol, `Write this as \`${plain}\`.`, replace(symbol, plain));
    },
  },
});

function asSymbol(literal: Node, tree: Tree): string | null {
  if (literal.kind === "heredoc") return null;
  const name = literalText(literal);
  if (name !== null) return plainestSymbol(name);
  return literal.kind === "string" && literal.open?.text === '"'
    ? `:${textOf(literal, tree)}`
    : null;
}

function plainestSymbol(name: string): string {
  return SPECIAL_GLOBAL.test(name) ? `:${name}` : symbolSource(name);
}

/** The choice of quotes is the printer's. */
function isSpelled(typed: string, plain: string): boolean {
  return typed === plain || typed.replaceAll('"', '\\"').replaceAll("'", '"') === plain;
}
