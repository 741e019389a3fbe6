import { unescapeDouble, unescapeSingle } from "./escapes.js";
import type { Heredoc, Node, Part, StringLiteral, SymbolLiteral } from "./nodes/index.js";

/** What a string, symbol, heredoc or concatenation means; null if it interpolates or is none of them. */
export function stringValue(node: Node): string | null {
  switch (node.kind) {
    case "string":
    case "symbol":
      return literalValue(node);
    case "heredoc":
      return heredocValue(node);
    case "concatenation": {
      const values = node.strings.map(stringValue);
      return values.includes(null) ? null : values.join("");
    }
    default:
      return null;
  }
}

/** The text as typed, if there is no interpolation. */
export function plainText(parts: readonly Part[]): string | null {
  const [first] = parts;
  if (!first) return "";
  return parts.length === 1 && first.kind === "text" ? first.raw : null;
}

function literalValue(node: StringLiteral | SymbolLiteral): string | null {
  const raw = plainText(node.parts);
  if (!raw?.includes("\\")) return raw;
  const isWord = node.form === "word";
  const { open, close } = isWord && node.parent?.kind === "array" ? node.parent : node;
  if (!open || open.text === ":") return raw;
  if (!/^(?::?'|%[qwis])/.test(open.text))
    return unescapeDouble(isWord ? raw.replaceAll("\\\n", "\\n") : raw);
  return unescapeSingle(raw, `${open.text.slice(-1)}${close?.text ?? ""}${isWord ? " \t\n" : ""}`);
}

function heredocValue(node: Heredoc): string | null {
  const raw = node.quote === "`" ? null : plainText(node.parts);
  if (raw === null) return null;
  const text = node.indent === "~" ? dedent(raw) : raw;
  return node.quote === "'" ? text : unescapeDouble(text);
}

const TAB_WIDTH = 8;

/** Takes the least indentation off each line. Lines of white space alone do not count towards it. */
function dedent(text: string): string {
  let least = Infinity;
  for (const [indentation] of text.matchAll(/(?<=^|\n)[ \t]*(?=[^ \t\n])/g)) {
    least = Math.min(least, Array.from(indentation).reduce(advance, 0));
  }
  if (least === Infinity) return text;
  return text.replace(/(?<=^|\n)[ \t]+/g, (indentation) => {
    let count = 0;
    for (let column = 0; count < indentation.length; count++) {
      column = advance(column, indentation.charAt(count));
      if (column > least) break;
    }
    return indentation.slice(count);
  });
}

function advance(column: number, character: string): number {
  return character === "\t" ? column - (column % TAB_WIDTH) + TAB_WIDTH : column + 1;
}
