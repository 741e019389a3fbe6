import type { Comment, Heredoc, Range, Tree } from "../../syntax/index.js";
import {
  commentsIn,
  contains,
  firstIndex,
  overlaps,
  span,
  textOf,
} from "../../syntax/query/ranges.js";
import type { Edit, Offense } from "../offense.js";
import { applyEdits } from "./edits.js";
import { partsToolComment } from "./tool-comments.js";

/** An edit, with the place where its offense starts. */
export interface Change extends Edit {
  origin: Range;
}

const HEREDOC_OPENER = /<<[~-]?["'`\w]/;

export function changesOf({ fix, range }: Offense): Change[] {
  const origin = { start: range.start, end: range.start + 1 };
  return fix?.edits.map((edit) => ({ ...edit, origin })) ?? [];
}

/** Spots, without a parse, the most common reasons to withhold one fix. */
export function isPlainlyUnfit(changes: readonly Change[], tree: Tree): boolean {
  if (changes.every((change) => change.text === textOf(change, tree))) return true;
  if (changes.some((change) => isAboutComment(change, tree))) return false;
  const isKept = ({ text }: Comment): boolean =>
    changes.some((change) => change.text.includes(text.trimEnd()));
  return (
    changes.some((change) => !commentsIn(change, tree).every(isKept)) ||
    partsToolComment(changes, tree)
  );
}

/** Whether the comments found afterwards include all that the changes had no business with. */
export function keepsComments(
  before: Tree,
  changes: readonly Change[],
  found: readonly string[],
): boolean {
  const comments = before.comments.filter(
    (comment) => !touching(comment, changes).some((change) => isAboutComment(change, before)),
  );
  return includesAll(
    found.map(wordsOf),
    comments.map(({ text }) => wordsOf(text)),
  );
}

/** A heredoc's text starts on the line below its opener, so any change on that line can matter. */
export function touchesHeredoc({ heredocs, lines }: Tree, changes: readonly Change[]): boolean {
  return heredocs.some(({ start, terminator }) => {
    const range = { start: lines.startOf(lines.lineOf(start)), end: terminator.end + 1 };
    return touching(range, changes).length > 0;
  });
}

export function keepsHeredocs(before: Tree, changes: readonly Change[], after: Tree): boolean {
  const contents = before.heredocs.map((heredoc) => expectedContent(heredoc, changes, before));
  return includesAll(
    after.heredocs.map(({ content }) => textOf(content, after)),
    contents.filter((content) => content !== null),
  );
}

/** Only a rule that reports a comment may change comments. */
function isAboutComment({ origin }: Change, tree: Tree): boolean {
  return commentsIn(origin, tree).length > 0;
}

/** Null when the heredoc goes as a whole. Its text is open only to the offenses that lie in it. */
function expectedContent(heredoc: Heredoc, changes: readonly Change[], tree: Tree): string | null {
  const { content, terminator, parts } = heredoc;
  const lines = span(content, terminator);
  const inLines = touching(lines, changes);
  const atOpener = touching(heredoc, changes).find((change) => overlaps(change, heredoc));
  const isRemoved = atOpener && !HEREDOC_OPENER.test(atOpener.text);
  if (isRemoved && inLines.some((change) => contains(change, lines))) return null;
  const isIntended = (change: Change): boolean =>
    contains(heredoc, change.origin) ||
    contains(content, change.origin) ||
    parts.some((part) => part.kind === "interpolation" && contains(part.body, change));
  const intended = inLines.filter((change) => contains(content, change) && isIntended(change));
  return applyEdits(textOf(content, tree), intended, content.start);
}

function touching(range: Range, changes: readonly Change[]): Change[] {
  return changes.slice(
    firstIndex(changes, ({ end }) => end >= range.start),
    firstIndex(changes, ({ start }) => start > range.end),
  );
}

function includesAll(found: readonly string[], expected: readonly string[]): boolean {
  const counts = new Map<string, number>();
  for (const text of expected) counts.set(text, (counts.get(text) ?? 0) + 1);
  for (const text of found) counts.set(text, (counts.get(text) ?? 0) - 1);
  return [...counts.values()].every((missing) => missing <= 0);
}

function wordsOf(comment: string): string {
  return comment.trimEnd();
}
