import type { ArrayLiteral, Node, Part } from "../src/syntax/index.js";
import { plainText } from "../src/syntax/index.js";
import { group, indent, line, softline, type Doc } from "./builders.js";
import type { Context } from "./context.js";
import { printItems, printList } from "./lists.js";
import { escapesDelimiter, hasText, printParts } from "./strings.js";
import { countedByCharacter } from "./width.js";

const WORD = /^[^ \t\n\v\f\r[\]\\]+$/;

export function printArray(node: ArrayLiteral, context: Context): Doc {
  switch (node.form) {
    case "words":
    case "symbols":
      return printPercentArray(node, context);
    case "bare":
      // `a, b = 1, 2 rescue c` moves its values into a `begin`, where they need brackets.
      if (node.parent?.kind === "rescueModifier") return printBrackets(node, context);
      return printItems(node.elements, context);
    case "brackets":
      return printBrackets(node, context);
  }
}

export function isPrintedAsWords(node: ArrayLiteral, context: Context): boolean {
  return node.form !== "brackets" || printAsWords(node, context) !== null;
}

function printBrackets(node: ArrayLiteral, context: Context): Doc {
  return (
    printAsWords(node, context) ??
    group(["[", printList(node.elements, node, context, { trailingComma: true }), "]"])
  );
}

/** Two or more simple strings become `%w[]`, and symbols `%i[]`. */
function printAsWords({ elements, start, end }: ArrayLiteral, context: Context): Doc | null {
  if (elements.length < 2 || context.comments.has(start, end)) return null;
  const symbols = textsOf(elements, (element) => symbolText(element, context));
  if (symbols) return printWords("%i[", symbols, "]");
  const words = textsOf(elements, (element) => wordText(element, context));
  return words && printWords("%w[", words, "]");
}

function textsOf(elements: readonly Node[], textOf: (node: Node) => string | null): Doc[] | null {
  const texts: Doc[] = [];
  for (const element of elements) {
    const text = textOf(element);
    if (!text) return null;
    texts.push(countedByCharacter(text));
  }
  return texts;
}

function symbolText(node: Node, context: Context): string | null {
  if (node.kind === "string" && context.migrationNames.has(node)) return plainText(node.parts);
  const text = node.kind === "symbol" && node.form === "plain" ? plainText(node.parts) : null;
  return text?.includes("\\") ? null : text;
}

function wordText(node: Node, context: Context): string | null {
  if (node.kind !== "string" || context.migrationNames.has(node)) return null;
  const text = plainText(node.parts);
  return text && WORD.test(text) ? text : null;
}

/** Square brackets, unless the words contain some or escape the delimiter. */
function printPercentArray(node: ArrayLiteral, context: Context): Doc {
  const { open, elements, close } = node;
  const words = elements.map(partsOf);
  const docs = words.map((parts) => printParts(parts, context));
  if (!open || !close) return docs;
  const isNames = elements.length > 0 && elements.every((word) => context.migrationNames.has(word));
  const prefix = isNames ? "%i" : open.text.slice(0, 2);
  const keeps = words.some(
    (parts) => hasText(parts, /[[\]]/) || escapesDelimiter(parts, open, close),
  );
  const endsInBlank = elements.map(({ end }) => /[ \t]/.test(context.text.charAt(end - 1)));
  return keeps
    ? printWords(open.text, docs, close.text, endsInBlank)
    : printWords(`${prefix}[`, docs, "]", endsInBlank);
}

function partsOf(word: Node): readonly Part[] {
  return word.kind === "string" || word.kind === "symbol" ? word.parts : [];
}

/** A word that ends in an escaped space never ends a line, where the space would be trimmed. */
function printWords(open: string, words: Doc[], close: string, endsInBlank: boolean[] = []): Doc {
  if (words.length === 0) return open + close;
  const list = words.map((word, index) =>
    index === 0 ? word : [endsInBlank[index - 1] ? " " : line, word],
  );
  return group([open, indent([softline, list]), endsInBlank.at(-1) ? "" : softline, close]);
}
