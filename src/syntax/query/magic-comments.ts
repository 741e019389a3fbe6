import type { Comment, Tree } from "../index.js";

/** A comment that sets options for its file, in Ruby's own notation or that of Emacs or Vim. */
export interface MagicComment {
  comment: Comment;
  line: number;
  /** By key, in lower case and with underscores. Every spelling of the encoding is `encoding`. */
  settings: Map<string, string>;
  /** No code comes before it. */
  isLeading: boolean;
}

/** Ruby's own, then those of RBS and Sorbet. */
const KEYS =
  "frozen[_-]string[_-]literal|shareable[_-]constant[_-]value|warn[_-]indent|rbs_inline|typed";
const MENTION = new RegExp(`coding|${KEYS}`, "i");
const SETTING = new RegExp(String.raw`^\s*(${KEYS})\s*:\s*"?([\w-]+)"?\s*$`, "i");
/** Ruby finds this anywhere in the comment, and so also in an editor's settings. */
const ENCODING = /^[ \t]*#.*?coding[ \t]*[:=][ \t]*([\w.-]+)/i;
const FIRST_LINES = /^(#!.*\r?\n?)?(.*)/;

/** The settings of an Emacs comment, `# -*- a: 1; b: 2 -*-`, as typed; null for other comments. */
export function emacsSettings(comment: string): string[] | null {
  return /-\*-(.+)-\*-/.exec(comment)?.[1]?.split(";") ?? null;
}

/** What a line would set if it stood where Ruby looks for that. */
export function magicSettings(line: string): Map<string, string> {
  const settings = new Map<string, string>();
  const comment = MENTION.test(line) ? /^\s*#(.*)/.exec(line)?.[1] : undefined;
  if (comment === undefined) return settings;
  const encoding = ENCODING.exec(line)?.[1];
  if (encoding) settings.set("encoding", encoding.toLowerCase());
  for (const setting of emacsSettings(comment) ?? [comment]) {
    const [, key, value] = SETTING.exec(setting) ?? [];
    if (key && value) settings.set(key.toLowerCase().replaceAll("-", "_"), value.toLowerCase());
  }
  return settings;
}

/** In source order, misplaced ones included. */
export function findMagicComments({ comments, lines, program }: Tree): MagicComment[] {
  const codeStart = program.body.statements[0]?.start ?? Infinity;
  return comments.flatMap((comment) => {
    if (comment.form !== "line" || !MENTION.test(comment.text)) return [];
    const settings = magicSettings(comment.text);
    const place = { line: lines.lineOf(comment.start), isLeading: comment.start < codeStart };
    return settings.size > 0 ? [{ comment, settings, ...place }] : [];
  });
}

/** What `# frozen_string_literal:` says above the first statement; null if there is none. */
export function frozenStringSetting({ comments, program }: Tree): boolean | null {
  const codeStart = program.body.statements[0]?.start ?? Infinity;
  let setting: boolean | null = null;
  for (const { start, text, form } of comments) {
    if (start > codeStart) break;
    const value = form === "line" && magicSettings(text).get("frozen_string_literal");
    if (value === "true" || value === "false") setting = value === "true";
  }
  return setting;
}

export function hasShebang(text: string): boolean {
  return text.startsWith("#!");
}

/** As named on the first line, or on the second below a shebang. Ruby looks nowhere else. */
export function declaredEncoding(text: string): string | null {
  const [, shebang = "", line = ""] = FIRST_LINES.exec(text) ?? [];
  return ENCODING.exec(line)?.[1] ?? ENCODING.exec(shebang)?.[1] ?? null;
}

/** How many lines work only at the very top, so that nothing may be put above them. */
export function countPinnedLines(text: string): number {
  const [, shebang, line = ""] = FIRST_LINES.exec(text) ?? [];
  return Number(shebang !== undefined) + Number(ENCODING.test(line));
}

/** A shebang, rackup's options, or a magic comment for Ruby, Sorbet, RBS or an editor. */
export function isHeaderComment(line: string): boolean {
  return /^#[!\\]|-\*-/.test(line) || magicSettings(line).size > 0;
}
