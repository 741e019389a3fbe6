import { walk, type Comment, type Range, type Tree } from "../syntax/index.js";
import {
  disables,
  findDirectives,
  signedNames,
  type Directive,
} from "../syntax/query/directives.js";
import { firstFrom, overlaps, wholeLines } from "../syntax/query/ranges.js";

const LAYOUT_NAMES = new Set(["all", "Layout", "Layout/Format"]);

/** From the line of one directive to that of another, or to the end of the file. */
interface Region {
  open: Comment;
  close: Comment | null;
}

/** The parts of a file for which directives turn `Layout/Format` off. */
export class DisabledLayout {
  /** For a directive that covers one line or one statement. The printer keeps these as typed. */
  readonly statements: Range[] = [];
  private readonly regions: Region[] = [];

  constructor(private readonly tree: Tree) {
    const pushed: boolean[] = [];
    let statementBelow: ((comment: Comment) => Range | undefined) | undefined;
    for (const directive of findDirectives(tree)) {
      const { comment, mode } = directive;
      const isOff = turnsLayoutOff(directive);
      if (!comment.ownLine) {
        if (isOff && disables(directive)) this.statements.push(wholeLines(comment, tree));
      } else if (mode.text.endsWith("next")) {
        const next = isOff ? (statementBelow ??= statementFinder(tree))(comment) : null;
        if (next) this.statements.push(next);
      } else {
        if (mode.text === "push") pushed.push(this.openRegion !== null);
        this.turn(mode.text === "pop" ? pushed.pop() : isOff, comment);
      }
    }
  }

  touches(range: Range): boolean {
    const { length } = this.tree.text;
    const isInRegion = ({ open, close }: Region): boolean =>
      overlaps(range, { start: open.start, end: close?.end ?? length });
    return this.regions.some(isInRegion) || this.statements.some((kept) => overlaps(range, kept));
  }

  /**
   * Puts the typed lines of each region back into the printed text. So a region need not follow the
   * nesting of the code. Where that parts a bracket from its partner, the guard will say so.
   */
  restore(printed: string): string {
    if (this.regions.length === 0) return printed;
    const { text } = this.tree;
    const find = commentFinder(text, printed);
    let result = "";
    let done = 0;
    for (const { open, close } of this.regions) {
      const start = find(open);
      const end = close ? find(close) : printed.length;
      // A comment was lost, which the guard will see too.
      if (start < 0 || end < 0) return printed;
      result += printed.slice(done, start);
      result += text.slice(open.start, close ? wholeLines(close, this.tree).start : text.length);
      done = close ? printed.lastIndexOf("\n", end) + 1 : end;
    }
    return result + printed.slice(done);
  }

  private get openRegion(): Region | null {
    const last = this.regions.at(-1);
    return last && !last.close ? last : null;
  }

  private turn(isOff: boolean | undefined, comment: Comment): void {
    const { openRegion } = this;
    if (isOff === true && !openRegion) this.regions.push({ open: comment, close: null });
    if (isOff === false && openRegion) openRegion.close = comment;
  }
}

/** Undefined for a directive that does not name the layout. */
function turnsLayoutOff(directive: Directive): boolean | undefined {
  return signedNames(directive).findLast(({ name }) => LAYOUT_NAMES.has(name))?.off;
}

/** Gives the first statement, in the order of a walk, that starts after a comment. */
function statementFinder({ program }: Tree): (comment: Comment) => Range | undefined {
  const ascending: Range[] = [];
  walk(program, (node) => {
    const isFurther = node.start > (ascending.at(-1)?.start ?? -1);
    if (node.parent?.kind === "body" && isFurther) ascending.push(node);
  });
  return ({ end }) => ascending[firstFrom(ascending, end + 1)];
}

/**
 * Gives the offset in `printed` of each comment in turn, or -1. The printer keeps the order of
 * comments, and whatever looks like one in a string, so the same occurrence is the same comment.
 */
function commentFinder(typed: string, printed: string): (comment: Comment) => number {
  let [inTyped, inPrinted] = [-1, -1];
  return ({ start, text }) => {
    const words = text.trimEnd();
    while (inTyped < start) {
      inTyped = typed.indexOf(words, inTyped + 1);
      inPrinted = printed.indexOf(words, inPrinted + 1);
      if (inPrinted < 0) break;
    }
    return inPrinted;
  };
}
