import { childAt, namedChildren, unexpected, type Concrete } from "../concrete/node.js";
import { readHeredocOpener } from "../heredoc-opener.js";
import type {
  ArrayLiteral,
  Concatenation,
  Heredoc,
  Interpolation,
  Part,
  Range,
  RegexpLiteral,
  Shell,
  StringLiteral,
  SymbolLiteral,
  Text,
  Token,
} from "../nodes/index.js";
import { findNamedGroups } from "../query/regexp/parse.js";
import { convertBody } from "./bodies.js";
import { arrayOf } from "./collections.js";
import type { Context } from "./context.js";
import { NONE } from "./link.js";

const WORD = /(?:\\.|[^ \t\n\v\f\r])+/gs;

function textOf(start: number, end: number, context: Context): Text {
  return {
    kind: "text",
    start,
    end,
    parent: null,
    children: NONE,
    raw: context.text.slice(start, end),
  };
}

/** The interpolations among `pieces`, and all that lies around them between `start` and `end`. */
function convertParts(pieces: Concrete[], start: number, end: number, context: Context): Part[] {
  const parts: Part[] = [];
  let at = start;
  for (const child of pieces) {
    if (child.type !== "interpolation") continue;
    const interpolation = convertInterpolation(child, context);
    if (interpolation.start > at) parts.push(textOf(at, interpolation.start, context));
    parts.push(interpolation);
    at = child.end;
  }
  if (end > at) parts.push(textOf(at, end, context));
  return parts;
}

function convertInterpolation(node: Concrete, context: Context): Interpolation {
  const braces = context.isToken(node.children[0], "#{");
  const body = convertBody(node, node.start + 2, context);
  // In a heredoc the scanner takes both signs of `##@a` for the opener.
  const start = braces ? node.start : body.start - 1;
  return {
    kind: "interpolation",
    start,
    end: node.end,
    parent: null,
    children: NONE,
    braces,
    body,
  };
}

function convertDelimited(
  node: Concrete,
  context: Context,
): { open: Token; parts: Part[]; close: Token } {
  const open = context.token(childAt(node, 0));
  const close = context.tokenAt(childAt(node, -1).start, 1);
  return { open, parts: convertParts(node.children, open.end, close.start, context), close };
}

function stringOf(
  form: StringLiteral["form"],
  { start, end }: Range,
  open: Token | null,
  parts: Part[],
  close: Token | null,
): StringLiteral {
  return { kind: "string", start, end, parent: null, children: NONE, form, open, parts, close };
}

function symbolOf(
  form: SymbolLiteral["form"],
  { start, end }: Range,
  open: Token | null,
  parts: Part[],
  close: Token | null,
): SymbolLiteral {
  return { kind: "symbol", start, end, parent: null, children: NONE, form, open, parts, close };
}

export function convertString(node: Concrete, context: Context): StringLiteral {
  const { open, parts, close } = convertDelimited(node, context);
  return stringOf("quoted", node, open, parts, close);
}

export function convertCharacter(node: Concrete, context: Context): StringLiteral {
  const parts = [textOf(node.start + 1, node.end, context)];
  return stringOf("character", node, context.tokenAt(node.start, 1), parts, null);
}

export function convertConcatenation(node: Concrete, context: Context): Concatenation {
  const strings = node.children.map((child) => {
    const string = context.convert(child);
    return string.kind === "string" || string.kind === "heredoc" ? string : unexpected(child);
  });
  return {
    kind: "concatenation",
    start: node.start,
    end: node.end,
    parent: null,
    children: NONE,
    strings,
  };
}

export function convertShell(node: Concrete, context: Context): Shell {
  const { open, parts, close } = convertDelimited(node, context);
  return {
    kind: "shell",
    start: node.start,
    end: node.end,
    parent: null,
    children: NONE,
    open,
    parts,
    close,
  };
}

export function convertRegexp(node: Concrete, context: Context): RegexpLiteral {
  const { open, parts, close } = convertDelimited(node, context);
  const regexp: RegexpLiteral = {
    kind: "regexp",
    start: node.start,
    end: node.end,
    parent: null,
    children: NONE,
    open,
    parts,
    close,
    flags: context.text.slice(close.end, node.end),
    namedGroups: [],
    captures: [],
  };
  regexp.namedGroups = findNamedGroups(regexp, context);
  return regexp;
}

export function convertPlainSymbol(node: Concrete, context: Context): SymbolLiteral {
  const parts = [textOf(node.start + 1, node.end, context)];
  return symbolOf("plain", node, context.tokenAt(node.start, 1), parts, null);
}

export function convertQuotedSymbol(node: Concrete, context: Context): SymbolLiteral {
  const { open, parts, close } = convertDelimited(node, context);
  return symbolOf("quoted", node, open, parts, close);
}

export function bareSymbolOf(
  form: "label" | "name",
  range: Range,
  context: Context,
): SymbolLiteral {
  return symbolOf(form, range, null, [textOf(range.start, range.end, context)], null);
}

export function convertLabel(node: Concrete, context: Context): SymbolLiteral {
  if (node.type !== "string") return bareSymbolOf("label", node, context);
  const { open, parts, close } = convertDelimited(node, context);
  return symbolOf("label", node, open, parts, close);
}

/** The grammar drops the space before a word that starts with an escape, so words are split here. */
export function convertWordArray(node: Concrete, context: Context): ArrayLiteral {
  const symbols = node.type === "symbol_array";
  const pieces = namedChildren(node).flatMap((word) => word.children);
  const words: Part[][] = [];
  const add = (part: Part): void => {
    const word = words.at(-1);
    if (word?.at(-1)?.end === part.start) word.push(part);
    else words.push([part]);
  };
  for (const part of convertParts(pieces, childAt(node, 0).end, node.end - 1, context)) {
    if (part.kind === "interpolation") add(part);
    else
      for (const { index, 0: raw } of part.raw.matchAll(WORD))
        add(textOf(part.start + index, part.start + index + raw.length, context));
  }
  const elements = words.map((parts) => {
    const range = { start: parts[0]?.start ?? 0, end: parts.at(-1)?.end ?? 0 };
    return (symbols ? symbolOf : stringOf)("word", range, null, parts, null);
  });
  return arrayOf(symbols ? "symbols" : "words", node, elements, context);
}

export function convertHeredoc(node: Concrete, context: Context): Heredoc {
  const body = context.heredocBodies.get(node.start) ?? unexpected(node);
  const { indent, quote, tag } = readHeredocOpener(context.source(node));
  const terminatorStart = context.text.lastIndexOf("\n", body.end - 1) + 1;
  const heredoc: Heredoc = {
    kind: "heredoc",
    start: node.start,
    end: node.end,
    parent: null,
    children: NONE,
    indent,
    quote,
    tag,
    content: { start: body.start, end: terminatorStart },
    parts: convertParts(body.children, body.start, terminatorStart, context),
    terminator: { start: terminatorStart, end: body.end },
  };
  context.heredocs.push(heredoc);
  return heredoc;
}
