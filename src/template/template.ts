import { RefusalError, RubySyntaxError } from "../format/errors.js";
import { fromLineFeeds } from "../format/line-ends.js";
import { openSource, toTreeText, withoutMark, type ParsedSource } from "../format/source.js";
import type { Reading } from "../guard/index.js";
import { applyEdits } from "../lint/fixes/edits.js";
import type { Edit } from "../lint/offense.js";
import { Lines, MAX_SIZE, type Comment, type Range } from "../syntax/index.js";
import { closingCommentOf } from "./comments.js";
import { blameName, blameTag } from "./diagnosis.js";
import { programOf } from "./program.js";
import { findTags, type Tag } from "./tags.js";

/** A template taken apart, but not parsed yet. */
export interface Outline {
  /** With `\n` line ends and no byte-order mark. */
  text: string;
  tags: readonly Tag[];
  /** The comment that each tag ends with, if any. */
  closingComments: ReadonlyMap<Tag, Comment>;
  /** The template as Ruby. */
  program: string;
}

/** Its tree has the nodes of the program, and the text and comments of the template. */
export interface Template extends ParsedSource, Outline {
  ruby: ParsedSource;
}

/** Throws `RubySyntaxError` for a tag that is never closed, and `RefusalError` past a limit. */
export function outlineOf(input: string): Outline {
  const text = toTreeText(input);
  if (text.length > MAX_SIZE) {
    throw new RefusalError(`The file is larger than ${MAX_SIZE / 2 ** 20} MB.`, {
      line: 1,
      column: 0,
    });
  }
  const tags = findTags(text, withoutMark(input) !== input);
  const closingComments = new Map<Tag, Comment>();
  for (const tag of tags) {
    const comment = closingCommentOf(tag, text);
    if (comment) closingComments.set(tag, comment);
  }
  return { text, tags, closingComments, program: programOf(text, tags, closingComments) };
}

/** Like `openSource`. The scanner must be loaded too. */
export function openTemplate(input: string, known?: Reading, rubyVersion?: number): Template {
  const outline = outlineOf(input);
  try {
    return joinTemplate(input, outline, openSource(outline.program, known, rubyVersion));
  } catch (error) {
    if (!(error instanceof RubySyntaxError)) throw error;
    throw blameName(outline.program, error) ?? blameTag(outline.text, outline.tags) ?? error;
  }
}

export function joinTemplate(input: string, outline: Outline, ruby: ParsedSource): Template {
  const comments = [...ruby.tree.comments, ...outline.closingComments.values()];
  comments.sort((one, other) => one.start - other.start);
  const { text } = outline;
  const tree = { ...ruby.tree, text, lines: new Lines(text), comments };
  return { ...ruby, ...outline, input, ruby, tree };
}

/** The input with the edits made. Every other byte stays, so line ends may even be mixed. */
export function editInput({ input, tree }: Template, edits: readonly Edit[]): string {
  const unmarked = withoutMark(input);
  const lines = new Lines(unmarked);
  const offsetOf = (offset: number): number => {
    const { line, column } = tree.lines.positionOf(offset);
    return lines.startOf(line) + column;
  };
  const lineEndAt = ({ start }: Range): "lf" | "crlf" => {
    const line = Math.min(tree.lines.lineOf(start), lines.count - 1);
    return line > 0 && unmarked[lines.endOf(line) - 1] === "\r" ? "crlf" : "lf";
  };
  const moved = edits.map((edit) => ({
    start: offsetOf(edit.start),
    end: offsetOf(edit.end),
    text: fromLineFeeds(edit.text, lineEndAt(edit)),
  }));
  return input.slice(0, input.length - unmarked.length) + applyEdits(unmarked, moved);
}
