import type { Lines, Node } from "../syntax/index.js";
import { firstFrom, isClause, isCommand, isKind } from "../syntax/query/index.js";
import type { Piece } from "./pieces.js";
import { isToken } from "./spacing.js";
import type { Tag } from "./tags.js";

/** Items that would line up further right than this are indented instead. */
const MAX_ALIGNMENT = 40;
const ENDED_BY_KEYWORD = ["if", "case", "caseIn", "while", "for", "begin", "def"] as const;

/** Works out where each line of one tag starts, in columns from the tag's `<`. */
export class Indentation {
  private readonly ofLine = new Map<number, number>();
  private readonly ofOffset = new Map<number, number>();
  /** Where the tag's outermost statements start. */
  private readonly base: number;

  /** `leaders` are the pieces that start a line. */
  constructor(
    private readonly tag: Tag,
    private readonly lines: Lines,
    private readonly step: number,
    { first, leaders }: { first: Piece; leaders: readonly Piece[] },
  ) {
    this.base = first === leaders[0] ? step : tag.code.start - tag.start + 1;
    // `<%= render(` is continued from the `<`, but statements line up with the first of them.
    const linesUp = leaders.some((piece) => {
      const holder = this.holderOf(piece);
      return !holder || (holder.start === first.start && isKind(holder, ENDED_BY_KEYWORD));
    });
    this.ofLine.set(lines.lineOf(tag.start), linesUp ? this.base : 0);
  }

  /** Every piece must be placed, in order, since later lines depend on it. */
  place(piece: Piece, column: number): void {
    this.ofOffset.set(piece.start, column);
  }

  /** For a piece that starts a line. */
  columnOf(piece: Piece): number {
    const holder = this.holderOf(piece);
    const column = holder ? this.columnIn(holder, piece) : this.base;
    this.ofLine.set(this.lines.lineOf(piece.start), column);
    return column;
  }

  private columnIn(holder: Node, piece: Piece): number {
    const line = this.lines.lineOf(anchorOf(holder, piece));
    const outer = this.ofLine.get(line) ?? this.base;
    if (continues(piece)) return outer;
    const aligned = this.alignmentIn(holder, line) ?? Infinity;
    return aligned - outer <= MAX_ALIGNMENT ? aligned : outer + this.step;
  }

  /** The column of a list's first item, if the items that start on the list's line also end there. */
  private alignmentIn(holder: Node, line: number): number | undefined {
    const lineEnd = this.lines.endOf(line);
    const items = itemsOf(holder);
    let last = items[firstFrom(items, lineEnd) - 1];
    if (last?.kind === "hash" && !last.braces)
      last = last.elements[firstFrom(last.elements, lineEnd) - 1];
    return last && last.end <= lineEnd ? this.ofOffset.get(items[0]?.start ?? 0) : undefined;
  }

  /** The construct that was opened on an earlier line of this tag and is still open. */
  private holderOf(piece: Piece): Node | null {
    let node: Node | null = piece.node;
    while (node && (node.start >= piece.start || isTransparent(node))) node = node.parent;
    return node && node.start >= this.tag.code.start ? node : null;
  }
}

function isTransparent(node: Node): boolean {
  return node.kind === "body" || node.kind === "program" || (node.kind === "hash" && !node.braces);
}

/** An offset on the line that the holder's contents are indented from. */
function anchorOf(holder: Node, piece: Piece): number {
  const owner = holder.kind === "block" ? (holder.parent ?? holder) : holder;
  const isInLink =
    owner.kind === "call" && owner.form !== "binary" && piece.start > owner.name.start;
  return isInLink ? owner.name.start : owner.start;
}

/** A closer, or a keyword such as `else`, which stands below the start of its construct. */
function continues(piece: Piece): boolean {
  const { kind, node, start, end } = piece;
  if (kind !== "token") return false;
  if (isClause(node) || (node.kind === "if" && node.form === "elsif")) {
    return start === node.start && piece.text !== ":";
  }
  const isClose = "close" in node && node.close?.start === start;
  return isClose || (end === node.end && isToken(piece, ")", "}"));
}

function itemsOf(node: Node): readonly Node[] {
  if (node.kind === "array" || node.kind === "hash") return node.elements;
  return node.kind === "call" && (node.open || isCommand(node)) ? node.arguments : [];
}
