import { DisabledLayout } from "../format/disabled-layout.js";
import { isOptedOut, printOptionsOf, type Formatted } from "../format/format.js";
import { LinePrinter } from "../format/line-printer.js";
import { noticesOf } from "../format/notices.js";
import { DEFAULT_OPTIONS, type ProjectFormatOptions } from "../format/options.js";
import { findDifference, keepsMarkup, readAs, type Reading } from "../guard/index.js";
import { commentsIn, overlaps } from "../syntax/query/ranges.js";
import { isIgnoreComment } from "../syntax/query/tool-comments.js";
import { commentTagsIn } from "./comments.js";
import { editsFor, layOut, type Layout } from "./layout.js";
import { findPieces } from "./pieces.js";
import type { Tag } from "./tags.js";
import { editInput, outlineOf, type Outline, type Template } from "./template.js";

const GUARDED = "Formatting would change what this tag does, so it is kept as typed.";
const UNENDED = "A string or heredoc goes on past this tag's `%>`, so the tag is kept as typed.";
/** Each try reads the whole template again. */
const MAX_TRIES = 100;

interface Accepted {
  text: string;
  reading: Reading;
}

/** Like `formatSource`, for the code between the delimiters of each tag. */
export function formatTemplate(template: Template, options: ProjectFormatOptions = {}): Formatted {
  const { tree, input, reading } = template;
  if (isOptedOut(commentTagsIn(tree.text), options)) {
    return { text: input, reading, keptAsTyped: [], notices: noticesOf(template) };
  }
  const printOptions = printOptionsOf(options);
  const layoutOptions = { ...printOptions, tabWidth: options.tabWidth ?? DEFAULT_OPTIONS.tabWidth };
  const pieces = findPieces(template, new LinePrinter(tree, printOptions));
  const layouts: Layout[] = [];
  const unended: Tag[] = [];
  for (const tag of tagsToFormat(template)) {
    const own = pieces.get(tag);
    if (!own) unended.push(tag);
    else if (own.some(({ kind }) => kind !== "comment") || isBlank(tag, template)) {
      layouts.push(layOut(tag, own, template, layoutOptions));
    }
  }
  const { accepted, refused } = sift(layouts, template);
  const noticeOf = (reason: string) => (tag: Tag) =>
    `Line ${tree.lines.lineOf(tag.start)}: ${reason}`;
  return {
    ...accepted,
    keptAsTyped: [...template.verbatim, ...unended, ...refused],
    notices: [
      ...noticesOf(template),
      ...unended.map(noticeOf(UNENDED)),
      ...refused.map(noticeOf(GUARDED)),
    ],
  };
}

/** Not those that a comment asks to be left alone, nor those that are reported as unread. */
function tagsToFormat({ tags, tree, verbatim }: Template): Tag[] {
  const disabled = new DisabledLayout(tree);
  const blockComments = tree.comments.filter(({ form }) => form === "block");
  const asksToIgnore = (tag?: Tag): boolean => !!tag && commentsIn(tag, tree).some(isIgnoreComment);
  return tags.filter(
    (tag, index) =>
      tag.kind !== "comment" &&
      !disabled.touches(tag) &&
      !asksToIgnore(tag) &&
      !(tags[index - 1]?.kind === "comment" && asksToIgnore(tags[index - 1])) &&
      ![verbatim, blockComments].some((ranges) => ranges.some((range) => overlaps(range, tag))),
  );
}

function isBlank({ code }: Tag, { text }: Template): boolean {
  return /^[ \t]*$/.test(text.slice(code.start, code.end));
}

/** One try when all is well. Otherwise the tags at fault are found by halving. */
function sift(
  layouts: readonly Layout[],
  template: Template,
): { accepted: Accepted; refused: Tag[] } {
  let accepted: Accepted = { text: template.input, reading: template.reading };
  let passed: Layout[] = [];
  const refused: Tag[] = [];
  let tries = 0;
  const add = (some: readonly Layout[]): void => {
    const result = tries++ < MAX_TRIES ? attempt([...passed, ...some], template) : null;
    if (result) {
      accepted = result;
      passed = [...passed, ...some];
    } else if (some.length === 1 || tries >= MAX_TRIES) {
      for (const { tag } of some) refused.push(tag);
    } else {
      add(some.slice(0, some.length >> 1));
      add(some.slice(some.length >> 1));
    }
  };
  add(layouts);
  return { accepted, refused };
}

/** Null unless the guard finds the same markup, program and comments. */
function attempt(layouts: readonly Layout[], template: Template): Accepted | null {
  const text = editInput(template, editsFor(layouts, template));
  if (text === template.input) return { text, reading: template.reading };
  if (!keepsMarkup(template.input, text)) return null;
  const outline = outlineOf(text);
  const reading = readAs(outline.program, template.reading.version);
  const isSame =
    wordsOf(outline) === wordsOf(template) && !findDifference(template.reading, reading);
  return isSame ? { text, reading } : null;
}

function wordsOf({ closingComments }: Outline): string {
  return JSON.stringify(Array.from(closingComments.values(), ({ text }) => text));
}
