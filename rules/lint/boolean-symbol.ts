import { defineRule, isKind, literalText, replace, span, type Edit } from "../../src/lint/index.js";
import type { SymbolLiteral } from "../../src/syntax/index.js";

export default defineRule({
  name: "Lint/BooleanSymbol",
  tier: "gate",
  fix: "unsafe",
  why: "`:false` is a symbol, and so it is truthy. The boolean is nearly always what was meant.",
  bad: "validates :name, presence: :true",
  good: "validates :name, presence: true",
  differs:
    "A quoted symbol becomes a boolean, not a string. A symbol that names a method or a key of a pattern gets no fix.",
  fixSafety:
    "Always unsafe: `:false` is truthy and `false` is not, and code that compares with the symbol no longer matches.",
  nodes: {
    symbol(symbol, { report }) {
      const name = literalText(symbol);
      if ((name !== "true" && name !== "false") || symbol.form === "word") return;
      report(symbol, `This is a symbol. Did you mean \`${name}\`?`, toBoolean(symbol, name));
    },
  },
});

function toBoolean(symbol: SymbolLiteral, name: string): Edit | null {
  const { parent } = symbol;
  if (isKind(parent, ["alias", "undef", "blockPass"])) return null;
  if (symbol.form !== "label" || parent?.kind !== "pair") return replace(symbol, name);
  if (parent.parent?.kind === "hashPattern") return null;
  return replace(span(symbol, parent.operator), `${name} =>`);
}
