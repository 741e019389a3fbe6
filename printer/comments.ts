import type { Comment, Tree } from "../src/syntax/index.js";
import { contains, firstFrom } from "../src/syntax/query/index.js";
import { isToolComment } from "../src/syntax/query/tool-comments.js";
import { breakParent, hardline, lineSuffix, trim, type Doc } from "./builders.js";

const NONE: readonly Comment[] = [];
const IGNORE_MARK = /#\s*(?:prettier|stree)-ignore/;

/**
 * The one home of comments. They belong to no node but to the gap between two tokens, and a printer
 * takes those of a gap only where it can end the line. So they keep their order and cannot merge.
 * A statement with a comment that nobody took is printed as typed.
 */
export class Comments {
  /** How many have been printed so far. */
  taken = 0;
  private readonly all: readonly Comment[];

  constructor({ comments, heredocs }: Tree) {
    // A comment in a heredoc's interpolation is part of a body that is kept byte for byte.
    const bodies = heredocs.map((heredoc) => heredoc.content);
    let next = 0;
    this.all = comments.filter((comment) => {
      while ((bodies[next]?.end ?? Infinity) <= comment.start) next++;
      const body = bodies[next];
      return !body || !contains(body, comment);
    });
  }

  count(from: number, to: number): number {
    return firstFrom(this.all, to) - firstFrom(this.all, from);
  }

  next(from: number): Comment | undefined {
    return this.all[firstFrom(this.all, from)];
  }

  has(from: number, to: number): boolean {
    return (this.next(from)?.start ?? to) < to;
  }

  peek(from: number, to: number): readonly Comment[] {
    if (!this.has(from, to)) return NONE;
    return this.all.slice(firstFrom(this.all, from), firstFrom(this.all, to));
  }

  take(from: number, to: number): readonly Comment[] {
    const comments = this.peek(from, to);
    this.taken += comments.length;
    return comments;
  }

  /**
   * Whether the next comment means the same on the line below, which is where some go. There,
   * `# rubocop:disable` would last to the end of the file.
   */
  canMoveDown(from: number): boolean {
    const next = this.next(from);
    return next?.ownLine === false && !isToolComment(next) && !IGNORE_MARK.test(next.text);
  }

  /** The separator, or, if the gap has comments, these and a line break. */
  gap(from: number, to: number, separator: Doc, onLine = printTrailing): Doc {
    return this.has(from, to) ? [this.beforeBreak(from, to, onLine), hardline] : separator;
  }

  /** For a gap that the caller follows with a line, which the comments force to break. */
  beforeBreak(from: number, to: number, onLine = printTrailing): Doc {
    if (!this.has(from, to)) return "";
    return this.take(from, to).map((comment, index) =>
      index === 0 && !comment.ownLine ? onLine(comment) : [hardline, printComment(comment)],
    );
  }

  /** For a gap that follows a line break or a keyword and its space. */
  leading(from: number, to: number): Doc {
    if (!this.has(from, to)) return "";
    return this.take(from, to).map((comment, index) => [
      index === 0 && comment.form === "block" ? hardline : "",
      printComment(comment),
      hardline,
    ]);
  }
}

/** A comment at the end of a line of code takes up no width. */
export function printTrailing(comment: Comment): Doc {
  return [lineSuffix([" ", comment.text]), breakParent];
}

/** Within a long chain it does, and so can break the arguments before it. */
export function printMeasuredTrailing(comment: Comment): Doc {
  return [" ", comment.text, breakParent];
}

/** `=begin` only counts in the first column. */
export function printComment(comment: Comment): Doc {
  return [comment.form === "block" ? trim : "", comment.text, breakParent];
}
