import type { Context } from "../../src/lint/index.js";
import type { Comment, Tree } from "../../src/syntax/index.js";

/** A comment that sets options for its file, in Ruby's own notation or that of Emacs or Vim. */
export interface MagicComment {
  comment: Comment;
  line: number;
  /** By key, in lower case and with underscores. Every spelling of the encoding is `encoding`. */
  settings: Map<string, string>;
  /** No code comes before it. */
  isLeading: boolean;
}

const KEYS =
  "(?:en)?coding|frozen[_-]string[_-]literal|shareable[_-]constant[_-]value|warn[_-]indent|rbs_inline|typed";
const MENTION = new RegExp(KEYS, "i");
const PLAIN = new RegExp(String.raw`^#\s*(${KEYS}):\s*([\w-]+)\s*$`, "i");
const PLAIN_ENCODING = /^#\s*((?:en)?coding): ([\w-]+)/i;
const EMACS_SETTING = new RegExp(String.raw`^\s*(${KEYS})\s*:\s*([\w-]+)\s*$`);
const VIM_SETTING = /^file(encoding)\s*=\s*([\w-]+)\s*$/;

/** For `context.analyze`. In source order, misplaced ones included. */
export function findMagicComments({ comments, lines, program }: Tree): MagicComment[] {
  const codeStart = program.body.statements[0]?.start ?? Infinity;
  return comments.flatMap((comment) => {
    if (comment.form !== "line" || !MENTION.test(comment.text)) return [];
    const settings = new Map<string, string>();
    for (const [, key, value] of matchSettings(comment.text).filter((match) => match !== null)) {
      if (key && value) settings.set(normalize(key), value.toLowerCase());
    }
    const place = { line: lines.lineOf(comment.start), isLeading: comment.start < codeStart };
    return settings.size > 0 ? [{ comment, settings, ...place }] : [];
  });
}

/** The magic comments that open the file, after any shebang, with no other line among them. */
export function openingMagicComments({ analyze, tree }: Context): MagicComment[] {
  const first = tree.text.startsWith("#!") ? 2 : 1;
  return analyze(findMagicComments).filter(
    ({ comment, line }, index) =>
      line === first + index && comment.start === tree.lines.startOf(line),
  );
}

function matchSettings(text: string): (RegExpExecArray | null)[] {
  const emacs = /-\*-(.+)-\*-/.exec(text)?.[1]?.split(";");
  if (emacs) return emacs.map((setting) => EMACS_SETTING.exec(setting));
  const vim = /#\s*vim:\s*(.+)/.exec(text)?.[1]?.split(", ");
  if (vim) return vim.length > 1 ? vim.map((setting) => VIM_SETTING.exec(setting)) : [];
  return [(/coding:/i.test(text) ? PLAIN_ENCODING : PLAIN).exec(text)];
}

function normalize(key: string): string {
  return /coding$/i.test(key) ? "encoding" : key.toLowerCase().replaceAll("-", "_");
}
