import { RubySyntaxError } from "../format/errors.js";
import { Lines, type Range } from "../syntax/index.js";
import { firstIndex } from "../syntax/query/ranges.js";
import { scan } from "./scanner.js";

/** A tag as Erubi reads it. `<%% … %>` is none: it is markup. */
export interface Tag extends Range {
  /** A `block` is an output tag that ends in `do` or `{`. Rails puts any other in parentheses. */
  kind: "statement" | "output" | "block" | "comment";
  /** What lies between the delimiters. That of a comment tag starts with its `#`. */
  code: Range;
  /** The tag with the white space around it that is not output. */
  silent: Range;
}

const DELIMITERS = /^(?<opener><%(?:==?|-)?)[^]*?(?<closer>[-=]?%>)$/;
/** Rails' `BLOCK_EXPR`. */
const OPENS_BLOCK = /(?:[\s)]do|\{)(?:\s*\|[^|]*\|)?\s*$/;
const REST_OF_LINE = /[ \t]*\n/y;

/**
 * Throws `RubySyntaxError` for a tag that is never closed. `followsMark` tells of a byte-order mark
 * before the text, which to Erubi is markup on the first line.
 */
export function findTags(text: string, followsMark: boolean): Tag[] {
  const ranges = scan(text);
  refuseUnclosed(text, ranges.at(-1)?.end ?? 0);
  return ranges
    .filter(({ start }) => !text.startsWith("<%%", start))
    .map((range) => readTag(range, text, followsMark));
}

/** The tag that has this offset between its delimiters. */
export function tagAt(offset: number, tags: readonly Tag[]): Tag | null {
  const tag = tags[firstIndex(tags, ({ code }) => code.end >= offset)];
  return tag && tag.code.start <= offset ? tag : null;
}

/** A statement or comment with its lines to itself, of which nothing is output. */
export function standsAlone({ kind, end, silent }: Tag): boolean {
  return (kind === "statement" || kind === "comment") && silent.end > end;
}

function readTag({ start, end }: Range, text: string, followsMark: boolean): Tag {
  const { opener = "", closer = "" } = DELIMITERS.exec(text.slice(start, end))?.groups ?? {};
  const code = { start: start + opener.length, end: end - closer.length };
  REST_OF_LINE.lastIndex = end;
  const nextLine = REST_OF_LINE.test(text) ? REST_OF_LINE.lastIndex : null;
  if (opener.includes("=")) {
    const kind = OPENS_BLOCK.test(text.slice(code.start, code.end)) ? "block" : "output";
    const silent = { start, end: closer === "%>" ? end : (nextLine ?? end) };
    return { kind, start, end, code, silent };
  }
  let margin = start;
  while (text[margin - 1] === " " || text[margin - 1] === "\t") margin--;
  const isAlone = nextLine !== null && (margin === 0 ? !followsMark : text[margin - 1] === "\n");
  const silent = isAlone ? { start: margin, end: nextLine } : { start, end };
  return {
    kind: text.startsWith("<%#", start) ? "comment" : "statement",
    start,
    end,
    code,
    silent,
  };
}

function refuseUnclosed(text: string, from: number): void {
  const found = text.slice(from).search(/<%(?!%)/);
  if (found < 0) return;
  const lines = new Lines(text);
  const [start, end] = [lines.positionOf(from + found), lines.positionOf(from + found + 2)];
  throw new RubySyntaxError("This tag has no `%>`. For `<%` as text, write `<%%`.", start, end);
}
