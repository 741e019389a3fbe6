import type {
  Concatenation,
  Interpolation,
  Part,
  Shell,
  StringLiteral,
  SymbolLiteral,
  Text,
  Token,
} from "../src/syntax/index.js";
import { plainText } from "../src/syntax/index.js";
import { printAsTyped } from "./as-typed.js";
import {
  group,
  hardline,
  indent,
  join,
  literalline,
  removeLines,
  softline,
  willBreak,
  type Doc,
} from "./builders.js";
import type { Context } from "./context.js";
import { printBody } from "./statements.js";
import { countedByCharacter } from "./width.js";

/** What would mean something else, or need an escape, between double quotes. */
const QUOTE_SENSITIVE = /["\\]|#[{@$]/;

export function printString(node: StringLiteral, context: Context): Doc {
  const { form, open, parts, close } = node;
  if (context.migrationNames.has(node)) return `:${plainText(parts)}`;
  if (form === "character") return printCharacter(context.text.slice(node.start, node.end));
  if (!open || !close) return printParts(parts, context);
  return printQuoted(open.text, parts, close.text, context);
}

/** Between double quotes, unless that takes more than swapping the delimiters. */
export function printQuoted(
  open: string,
  parts: readonly Part[],
  close: string,
  context: Context,
): Doc {
  if (!allowsDoubleQuotes(parts)) return [open, printParts(parts, context), close];
  const contents = printParts(parts, context);
  return typeof contents === "string" ? `"${contents}"` : ['"', contents, '"'];
}

export function allowsDoubleQuotes(parts: readonly Part[]): boolean {
  return parts.every((part) => part.kind === "text" && !QUOTE_SENSITIVE.test(part.raw));
}

/** `?a` becomes `"a"`; an escape such as `?\C-a` stays. */
function printCharacter(typed: string): Doc {
  if (typed.startsWith("?\\")) return typed;
  return typed === '?"' ? '"\\""' : countedByCharacter(`"${typed.slice(1)}"`);
}

export function printSymbol(node: SymbolLiteral, context: Context): Doc {
  const { form, open, parts, close } = node;
  if (!open || !close) return [form === "plain" ? ":" : "", printParts(parts, context)];
  if (form === "label") return printQuoted(open.text, parts, close.text, context);
  return allowsDoubleQuotes(parts)
    ? [':"', printParts(parts, context), '"']
    : [open.text, printParts(parts, context), close.text];
}

export function printShell({ open, parts, close }: Shell, context: Context): Doc {
  const keeps = hasText(parts, /`/) || escapesDelimiter(parts, open, close);
  return [keeps ? open.text : "`", printParts(parts, context), keeps ? close.text : "`"];
}

export function hasText(parts: readonly Part[], pattern: RegExp): boolean {
  return parts.some((part) => part.kind === "text" && pattern.test(part.raw));
}

/** Between other delimiters, the backslash of `%w(\))` would become part of the value. */
export function escapesDelimiter(parts: readonly Part[], open: Token, close: Token): boolean {
  const escapes = [`\\${open.text.slice(-1)}`, `\\${close.text}`];
  return parts.some((part) => part.kind === "text" && escapes.some((e) => part.raw.includes(e)));
}

export function printConcatenation({ strings }: Concatenation, context: Context): Doc {
  return strings.map((string, index) =>
    index === 0 ? context.print(string) : [" \\", indent([hardline, context.print(string)])],
  );
}

export function printParts(parts: readonly Part[], context: Context): Doc {
  const [first] = parts;
  return first && parts.length === 1 ? context.print(first) : parts.map(context.print);
}

export function printText({ raw }: Text): Doc {
  if (!raw.includes("\n")) return countedByCharacter(raw);
  return join(literalline, raw.split("\n").map(countedByCharacter));
}

/** An interpolation that was typed on one line stays on one line. */
export function printInterpolation(node: Interpolation, context: Context): Doc {
  if (context.text.slice(node.start, node.end).includes("\n")) {
    const body = printBody(node.body, node.start, context, softline);
    return group(["#{", body, softline, "}"]);
  }
  const statements = node.body.statements.map((statement) => {
    const doc = context.print(statement);
    return typeof doc === "string" ? doc : removeLines(doc);
  });
  if (statements.some((doc) => typeof doc !== "string" && willBreak(doc))) {
    return printAsTyped(node, context);
  }
  return ["#{", join("; ", statements), "}"];
}
