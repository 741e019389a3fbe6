import {
  diagnose,
  locateStatements,
  readRuby,
  refuseTooManyNodes,
  type Reading,
} from "../guard/index.js";
import {
  GrammarError,
  LimitError,
  Lines,
  MAX_SIZE,
  parse,
  type Range,
  type Tree,
} from "../syntax/index.js";
import { ourBug, RefusalError, RubySyntaxError } from "./errors.js";
import { KeptStatements } from "./kept-statements.js";
import { fromLineFeeds, toLineFeeds } from "./line-ends.js";
import { narrow } from "./narrowing.js";

const BYTE_ORDER_MARK = "\uFEFF";

export function withoutMark(input: string): string {
  return input.startsWith(BYTE_ORDER_MARK) ? input.slice(1) : input;
}

/** The text that trees and offenses count their offsets in. */
export function toTreeText(input: string): string {
  return toLineFeeds(withoutMark(input));
}

/** A valid Ruby file, parsed once for the rules, the printer and the guard. */
export interface ParsedSource {
  /** As it was given, with its byte-order mark and line ends. */
  input: string;
  tree: Tree;
  reading: Reading;
  /** The statements that the grammar cannot read. */
  verbatim: readonly Range[];
}

/** Throws `RubySyntaxError` for invalid Ruby, and `RefusalError` past a limit. */
export function openSource(input: string, known?: Reading, rubyVersion?: number): ParsedSource {
  const text = toTreeText(input);
  const lines = new Lines(text);
  try {
    if (text.length > MAX_SIZE) {
      throw new LimitError(`The file is larger than ${MAX_SIZE / 2 ** 20} MB.`, 0);
    }
    const reading = known?.text === text ? known : readRuby(text, rubyVersion);
    const error = diagnose(reading);
    if (error) {
      const { message, start, end } = error;
      throw new RubySyntaxError(message, lines.positionOf(start), lines.positionOf(end));
    }
    refuseTooManyNodes(reading);
    return { input, reading, ...parseAroundGaps(reading) };
  } catch (error) {
    if (error instanceof LimitError) {
      throw new RefusalError(error.message, lines.positionOf(error.offset));
    }
    if (error instanceof GrammarError) {
      throw ourBug("This code could not be read", lines.positionOf(error.offset));
    }
    throw error;
  }
}

type Parsed = Pick<ParsedSource, "tree" | "verbatim">;

/** Hides each statement that the grammar fails on, until it can read the rest. */
function parseAroundGaps(reading: Reading): Parsed {
  const kept = new KeptStatements();
  let statementsAround: ((offset: number) => Range[]) | undefined;
  let result = tryParse(reading, []);
  while (result instanceof GrammarError) {
    statementsAround ??= locateStatements(reading);
    if (!kept.widen(statementsAround(result.offset))) throw result;
    result = tryParse(reading, kept.ranges);
  }
  return narrow(result, kept.ranges, reading, (fewer) => {
    const parsed = tryParse(reading, fewer);
    return parsed instanceof GrammarError ? null : parsed;
  });
}

function tryParse({ text, version }: Reading, verbatim: readonly Range[]): Parsed | GrammarError {
  try {
    return { tree: parse(text, { verbatim, itIsMethod: version === "3.3" }), verbatim };
  } catch (error) {
    if (error instanceof GrammarError) return error;
    throw error;
  }
}

/**
 * Turns a new version of `source.tree.text` into a file's text, with the source's byte-order mark
 * and the line ends asked for. `DATA` is read raw, so the data section gets its own line ends back.
 */
export function restoreText(
  { input, tree }: ParsedSource,
  text: string,
  endOfLine: "lf" | "crlf" | "auto" = "auto",
): string {
  const mark = input.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
  const guess = input.includes("\r\n") ? "crlf" : "lf";
  const lineEnd = endOfLine === "auto" ? guess : endOfLine;
  const { data } = tree.program;
  const dataLine = data ? tree.lines.lineOf(data.start) + 1 : Infinity;
  const payload = tree.text.slice(tree.lines.startOf(dataLine));
  if (!payload || !text.endsWith(payload)) return mark + fromLineFeeds(text, lineEnd);
  const code = fromLineFeeds(text.slice(0, -payload.length), lineEnd);
  return mark + code + input.slice(new Lines(input).startOf(dataLine));
}
