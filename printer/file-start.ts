import type { Comment } from "../src/syntax/index.js";
import { isHeaderComment } from "../src/syntax/query/magic-comments.js";

// A shebang or magic comment that does nothing where it was typed must not start to work.

/** A `#!` that is indented or below a blank line needs that blank line. */
export function wouldBecomeShebang(first: Comment | undefined): boolean {
  return first !== undefined && first.start > 0 && first.text.startsWith("#!");
}

/** The comments above the first statement, and among them each `;` that turns a magic one off. */
export function withDisarmingSemicolons(comments: readonly Comment[], text: string): Comment[] {
  const lastMagic = comments.findLastIndex((comment) => isHeaderComment(comment.text));
  return comments.flatMap((comment, index) => {
    const from = comments[index - 1]?.end ?? 0;
    const found = index <= lastMagic && /;(?:[^]*;)?/.exec(text.slice(from, comment.start));
    if (!found) return [comment];
    const start = from + found.index;
    const end = start + found[0].length;
    return [{ start, end, text: found[0], form: "line", ownLine: true }, comment];
  });
}
