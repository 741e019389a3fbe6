import type { Edit } from "../lint/offense.js";
import { Indentation } from "./indentation.js";
import type { Piece } from "./pieces.js";
import { isNeedless, spaceBetween } from "./spacing.js";
import type { Tag } from "./tags.js";
import type { Template } from "./template.js";

export interface LayoutOptions {
  tabWidth: number;
  trailingComma: boolean;
}

/** A tag's formatted code. It is split at each place where its margin is yet to be put in. */
export interface Layout {
  tag: Tag;
  parts: string[];
}

/** Every line break stays where it was typed, so the markup keeps its lines. */
export function layOut(
  tag: Tag,
  all: readonly Piece[],
  { text, tree }: Template,
  options: LayoutOptions,
): Layout {
  const breaksBetween = (start: number, end: number): string =>
    text.slice(start, end).replace(/[^\n]/g, "");
  const pieces = withoutNeedless(all, breaksBetween, options);
  const [first] = pieces;
  if (!first) return { tag, parts: [" "] };
  const breaks = pieces.map(({ start }, index) =>
    breaksBetween(pieces[index - 1]?.end ?? tag.code.start, start),
  );
  const leaders = pieces.filter(({ kind }, index) => breaks[index] && kind !== "lines");
  const indentation = new Indentation(tag, tree.lines, options.tabWidth, { first, leaders });

  const parts: string[] = [];
  let part = "";
  let column = tag.code.start - tag.start;
  for (const [index, piece] of pieces.entries()) {
    const previous = pieces[index - 1];
    if (!breaks[index]) {
      const space = previous ? spaceBetween(previous, piece) : " ";
      part += space;
      column += space.length;
    } else if (piece.kind === "lines") {
      part += breaks[index];
    } else {
      parts.push(part + breaks[index]);
      column = indentation.columnOf(piece);
      part = " ".repeat(column);
    }
    indentation.place(piece, column);
    part += piece.text;
    // Where a literal's last line ends does not depend on the margin, so nothing lines up with it.
    column = piece.text.includes("\n") ? Infinity : column + piece.text.length;
  }
  const lastBreaks = breaksBetween(pieces.at(-1)?.end ?? 0, tag.code.end);
  return { tag, parts: [...parts, ...(lastBreaks ? [part + lastBreaks, ""] : [`${part} `])] };
}

/** A tag's margin reaches to its `<`, wherever the edits before it on its line leave that. */
export function editsFor(layouts: readonly Layout[], { text }: Template): Edit[] {
  const edits: Edit[] = [];
  let line = "";
  let done = 0;
  const append = (more: string): void => {
    const lineStart = more.lastIndexOf("\n") + 1;
    line = lineStart > 0 ? more.slice(lineStart) : line + more;
  };
  for (const { tag, parts } of layouts) {
    append(text.slice(done, tag.start));
    const code = parts.join(parts.length > 1 ? line.replace(/[^\t]/gu, " ") : "");
    append(text.slice(tag.start, tag.code.start) + code);
    done = tag.code.end;
    if (code !== text.slice(tag.code.start, done)) edits.push({ ...tag.code, text: code });
  }
  return edits;
}

function withoutNeedless(
  pieces: readonly Piece[],
  breaksBetween: (start: number, end: number) => string,
  { trailingComma }: LayoutOptions,
): Piece[] {
  const code = pieces.filter(({ kind }) => kind !== "comment" && kind !== "lines");
  const needless = new Set(
    code.filter((piece, index) => {
      const [previous, next] = [code[index - 1], code[index + 1]];
      if (previous && breaksBetween(previous.end, piece.start)) return false;
      const endsLine = !next || breaksBetween(piece.end, next.start) !== "";
      return isNeedless([previous, piece, next], { endsLine, trailingComma });
    }),
  );
  return pieces.filter((piece) => !needless.has(piece));
}
