// Rules write new lines at the margin. The printer would indent them, but a project can turn it off.

import { addIfNew } from "../../syntax/grouping.js";
import { walk, type Comment, type Node, type Range, type Tree } from "../../syntax/index.js";
import {
  commentsIn,
  contains,
  indentationOf,
  isClause,
  overlaps,
  textOf,
  wholeLines,
} from "../../syntax/query/index.js";
import { Shift } from "../../syntax/shift.js";
import type { Edit } from "../offense.js";

/** The code of one fix, before and after it. */
interface Site {
  before: Range;
  after: Range;
}

/**
 * The edits of white space that make applied fixes fit their place in `after`. Only the lines of a
 * fix that adds or removes a line break are touched. Code that it moved keeps its inner layout.
 */
export function fitFixes(before: Tree, fixes: readonly (readonly Edit[])[], after: Tree): Edit[] {
  const shift = new Shift(fixes.flat());
  const sites = fixes.flatMap((edits): Site[] => {
    const [first, last] = [edits[0], edits.at(-1)];
    const changesLines = edits.some((edit) => `${edit.text}${textOf(edit, before)}`.includes("\n"));
    if (!first || !last || !changesLines) return [];
    const extent = { start: first.start, end: last.end };
    return [{ before: extent, after: { start: shift.startOf(extent), end: shift.endOf(extent) } }];
  });
  if (sites.length === 0) return [];
  const indenter = new Indenter(before, after);
  for (const site of sites) indenter.fit(site);
  return indenter.edits();
}

class Indenter {
  /** The new indentation, by line. */
  private readonly wanted = new Map<number, string>();
  private readonly step: string;

  constructor(
    private readonly before: Tree,
    private readonly after: Tree,
  ) {
    this.step =
      /^(?:(?:class|module|def|if|unless|while|until|for|begin)\b|.* do\b).*\n+([ \t]+)\S/m.exec(
        before.text,
      )?.[1] ?? "  ";
  }

  fit(site: Site): void {
    const { lines, program } = this.after;
    const { start, end } = site.after;
    const firstLine = lines.lineOf(start);
    // A fix of whole lines leaves the next line alone.
    const endsLine = (offset: number, { text }: Tree): boolean => text[offset - 1] === "\n";
    const isWhole =
      endsLine(site.before.end, this.before) && (start === end || endsLine(end, this.after));
    const lastLine = lines.lineOf(end) - Number(isWhole);
    if (lastLine < firstLine) return;
    const area = { start: lines.startOf(firstLine), end: lines.endOf(lastLine) };
    const old = wholeLines(site.before, this.before);
    const placed = new Set<number>();
    const kept: Node[] = [];
    const place = (range: Range, indentation: string): void => {
      const line = lines.lineOf(range.start);
      const isOurs = firstLine <= line && line <= lastLine && this.startsLine(range);
      if (isOurs && addIfNew(placed, line)) this.wanted.set(line, indentation);
    };

    walk(program, (node) => {
      if (!overlaps(node, area)) return false;
      if (isClause(node) && node.parent) place(node, this.marginOf(node.parent, area));
      if (node.parent?.kind === "body" && lines.lineOf(node.start) >= firstLine) {
        const isFirst = lines.lineOf(node.start) === firstLine;
        place(
          node,
          isFirst ? indentationOf(site.before, this.before) : this.indentationFor(node, area),
        );
        if (this.carryAlong(node, old, lastLine)) {
          kept.push(node);
          return false;
        }
      }
      const close = "close" in node && "body" in node ? node.close : null;
      if (close) place(close, this.marginOf(node, area));
      return true;
    });
    for (const comment of commentsIn(area, this.after).toReversed()) {
      if (!kept.some((node) => contains(node, comment)))
        place(comment, this.indentationForComment(comment));
    }
  }

  edits(): Edit[] {
    const { lines } = this.after;
    const literals = literalTexts(this.after);
    return [...this.wanted]
      .sort(([one], [other]) => one - other)
      .flatMap(([line, text]) => {
        const start = lines.startOf(line);
        const current = indentationOf({ start, end: start }, this.after);
        const isText = literals.some((literal) => literal.start <= start && start < literal.end);
        const isBlank = lines.textOf(line).trim() === "";
        return isText || isBlank || current === text
          ? []
          : { start, end: start + current.length, text };
      });
  }

  /** Moves a statement's further lines as far as its first. True if the fix left it as it was. */
  private carryAlong(statement: Node, old: Range, lastLine: number): boolean {
    const { lines } = this.after;
    const [source, oldText] = [textOf(statement, this.after), textOf(old, this.before)];
    const wholeAt = oldText.indexOf(source);
    // Failing that, its second line tells where its first one stood.
    const at = wholeAt >= 0 ? wholeAt : oldText.indexOf(/\n.*/.exec(source)?.[0] ?? source);
    const start = old.start + Math.max(at, 0);
    const [from, to] = [
      indentationOf({ start, end: start }, this.before),
      this.indentationAt(statement),
    ];
    const end = Math.min(lines.lineOf(statement.end), lastLine);
    for (let line = lines.lineOf(statement.start) + 1; line <= end; line++) {
      const current = /^[ \t]*/.exec(lines.textOf(line))?.[0] ?? "";
      if (current.startsWith(from)) this.wanted.set(line, to + current.slice(from.length));
    }
    return wholeAt >= 0;
  }

  /** That of the statement above it, or one step in from what holds them. */
  private indentationFor(statement: Node, area: Range): string {
    const siblings = statement.parent?.children ?? [];
    const above = siblings.findLast((one) => one.start < statement.start && this.startsLine(one));
    const owner = statement.parent?.parent;
    if (above) return this.indentationAt(above);
    return !owner || owner.kind === "program" ? "" : this.marginOf(owner, area) + this.step;
  }

  /** Where a construct's `else` and `end` belong. An `end` that the fix did not touch shows it. */
  private marginOf(node: Node, area: Range): string {
    const close = "close" in node ? node.close : null;
    if (close && close.start > area.end && this.startsLine(close)) return this.indentationAt(close);
    // A block opens after its arguments, which may be aligned further in.
    return this.indentationAt(
      node.kind === "block" && node.parent?.kind === "call" ? node.parent.name : node,
    );
  }

  /** That of the code below it, or of the body that it ends. */
  private indentationForComment(comment: Comment): string {
    const { lines } = this.after;
    let line = lines.lineOf(comment.end) + 1;
    while (line < lines.count && lines.textOf(line).trim() === "") line++;
    const start = lines.startOf(line);
    const endsBody = /^\s*(?:(?:end|else|elsif|when|in|rescue|ensure)\b|[})\]])/.test(
      lines.textOf(line),
    );
    return this.indentationAt({ start, end: start }) + (endsBody ? this.step : "");
  }

  private indentationAt(range: Range): string {
    return (
      this.wanted.get(this.after.lines.lineOf(range.start)) ?? indentationOf(range, this.after)
    );
  }

  private startsLine({ start }: Range): boolean {
    const { lines, text } = this.after;
    return text.slice(lines.startOf(lines.lineOf(start)), start).trim() === "";
  }
}

/** Where the white space at the start of a line is content. */
function literalTexts({ program, heredocs, comments }: Tree): Range[] {
  const texts: Range[] = [
    ...heredocs.map(({ content, terminator }) => ({ start: content.start, end: terminator.end })),
    ...comments.filter(({ form }) => form === "block"),
  ];
  walk(program, (node) => {
    // A line break that ends the text leaves the start of the next line in the literal.
    if (node.kind === "text" && node.raw.includes("\n") && node.parent?.kind !== "heredoc") {
      texts.push({ start: node.start + 1, end: node.end + 1 });
    }
  });
  return texts;
}
