import { commentTexts, readAs } from "../guard/index.js";
import { GrammarError, LimitError, parse, type Comment } from "../syntax/index.js";
import { standsAlone, type Tag } from "./tags.js";

/** Rails' `STRICT_LOCALS_REGEX`. */
const LOCALS = /#\s+locals:\s+\((.*?)\)\s*$/ms;

/** The comment that a tag's `%>` ends: all of a comment tag, or a Ruby comment on the last line. */
export function closingCommentOf(tag: Tag, text: string): Comment | null {
  const code = text.slice(tag.code.start, tag.code.end);
  const typed = tag.kind === "comment" ? code : lastCommentIn(code);
  if (typed === null) return null;
  const start = tag.code.end - typed.length;
  const lines = code.slice(0, -typed.length).split("\n");
  const ownLine = lines.at(-1)?.trim() === "" && (lines.length > 1 || hasLineToItself(tag, text));
  const words = typed.trimEnd();
  return { form: "line", start, end: start + words.length, text: words, ownLine };
}

/** A line for each tag that holds only a comment. It is for pragmas, which are read before any parser loads. */
export function commentTagsIn(text: string): string {
  return Array.from(text.matchAll(/<%-? *(#[^%]*?)-?%>/g), ([, comment]) => comment).join("\n");
}

/** The names in `<%# locals: (title:, size: 1) %>` that the template can read as variables. */
export function declaredLocalsOf({ text }: Comment): string[] {
  const list = LOCALS.exec(text)?.[1];
  if (!list) return [];
  try {
    const [method] = parse(`def template(${list})\nend\n`).program.body.statements;
    const parameters = method?.kind === "def" ? (method.parameters?.elements ?? []) : [];
    return parameters
      .flatMap((one) => (one.kind === "parameter" && one.name ? one.name.text : []))
      .filter((name) => !readAs(`${name} = nil`, "3.4").error);
  } catch (error) {
    if (error instanceof GrammarError || error instanceof LimitError) return [];
    throw error;
  }
}

function hasLineToItself(tag: Tag, text: string): boolean {
  const endsFile = tag.end === text.length && /(?:^|\n)[ \t]*$/.test(text.slice(0, tag.start));
  return standsAlone(tag) || endsFile;
}

/** Only Ruby can tell whether a `#` starts a comment. It finds those of a mere fragment too. */
function lastCommentIn(code: string): string | null {
  if (!code.includes("#", code.lastIndexOf("\n") + 1)) return null;
  try {
    // With more after it, a comment that is cut short cannot be mistaken for an earlier one.
    const last = commentTexts(readAs(`${code}\u{FFFF}`, "3.4")).at(-1);
    return last?.startsWith("#") && last.endsWith("\u{FFFF}") ? last.slice(0, -1) : null;
  } catch (error) {
    if (error instanceof LimitError) return null;
    throw error;
  }
}
