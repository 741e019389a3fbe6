import type { Comment } from "../index.js";

/** These may follow other words in a comment, after a `#` of their own. */
const INSTRUCTION =
  /#\s*(?:(?:standard|rubocop)\s*:\s*(?:disable|enable|todo|push|pop|next)|steep:ignore\b|:nocov:)/;
/**
 * RBS's `#: String`, its continuation `#|`, and the type arguments `#[String]` and `#$ String`.
 * RDoc's `#:nodoc:` and `#:call-seq:` are none.
 */
const TYPE_ANNOTATION = /^#(?::(?![a-z_-]+:| ?:?nodoc)|\||\[|\$ )/;

/** A comment that a linter, type checker or coverage tool reads by the code that it stands with. */
export function isToolComment({ form, text }: Pick<Comment, "form" | "text">): boolean {
  return form === "line" && (INSTRUCTION.test(text) || TYPE_ANNOTATION.test(text));
}

/** On a line of its own, such a comment is about the statement below it, and not about a region. */
export function isAboutNextStatement({ text }: Comment): boolean {
  return TYPE_ANNOTATION.test(text) || /(?:standard|rubocop)\s*:\s*(?:\w+-)?next\b/.test(text);
}

/** `# prettier-ignore` keeps the statement below it as typed. */
export function isIgnoreComment({ text }: Comment): boolean {
  return /^#\s*(?:prettier|stree)-ignore\s*$/.test(text);
}
