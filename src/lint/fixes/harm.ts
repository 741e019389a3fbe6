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
import { countSpecialForms } from "./special-forms.js";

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
  const isKept = ({ text }: Comment): boolean =>
    changes.some((change) => change.text.includes(text.trimEnd()));
  return changes.some(
    (change) => !isAboutComment(change, tree) && !commentsIn(change, tree).every(isKept),
  );
}

/**
 * Whether `after` has the comments, heredocs and data that the changes had no business with, and
 * no code in it has taken on a special meaning.
 */
export function isIntact(before: Tree, changes: readonly Change[], after: Tree): boolean {
  const comments = before.comments.filter(
    (comment) => !touching(comment, changes).some((change) => isAboutComment(change, before)),
  );
  const contents = before.heredocs.map((heredoc) => expectedContent(heredoc, changes, before));
  return (
    includesAll(after.comments.map(wordsOf), comments.map(wordsOf)) &&
    includesAll(
      after.heredocs.map(({ content }) => textOf(content, after)),
      contents.filter((content) => content !== null),
    ) &&
    dataOf(before) === dataOf(after) &&
    countSpecialForms(after) <= countSpecialForms(before)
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

function wordsOf(comment: Comment): string {
  return comment.text.trimEnd();
}

function dataOf(tree: Tree): string | null {
  return tree.program.data && textOf(tree.program.data, tree);
}
