import type { Parser } from "web-tree-sitter";
import type { Range } from "../syntax/index.js";

/**
 * The grammar takes `<%%` for text, `%%>` for code and a NUL for the end. To Erubi a tag runs from
 * any `<%` to the next `%>`, and with these characters blanked it does to the grammar too.
 */
const MISREAD = /(?<=<%)%|(?<!<)%(?=%>)|\0/g;

let parser: Parser | undefined;

/** Takes tree-sitter-embedded_template.wasm. Call it once, after `startParsers`. */
export async function startScanner(grammar: Uint8Array): Promise<void> {
  const { Language, Parser } = await import("web-tree-sitter");
  parser = new Parser().setLanguage(await Language.load(grammar));
}

/** Each `<% … %>` of any kind, with its delimiters. */
export function scan(text: string): Range[] {
  if (!parser) throw new Error("The ERB scanner is not loaded yet.");
  // A tag that is never closed would send the grammar into recovery.
  const closed = text.slice(0, text.lastIndexOf("%>") + "%>".length);
  const tree = parser.parse(closed.replace(MISREAD, " "));
  if (!tree) throw new Error("The ERB scanner gave no tree.");
  try {
    return tree.rootNode.children
      .filter(({ type, hasError }) => type.endsWith("directive") && !hasError)
      .map(({ startIndex, endIndex }) => ({ start: startIndex, end: endIndex }));
  } finally {
    tree.delete();
  }
}
