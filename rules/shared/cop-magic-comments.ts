// The cops notice fewer spellings of a magic comment than Ruby does. That decides what is reported.

import {
  emacsSettings,
  findMagicComments,
  hasShebang,
  type Context,
  type MagicComment,
} from "../../src/lint/index.js";
import type { Tree } from "../../src/syntax/index.js";

const PLAIN_OR_VIM =
  /#\s*vim:.*, |^#\s*(?:(?:en)?coding: [\w-]|(?!(?:en)?coding)[\w-]+:\s*[\w-]+\s*$)/i;
const EMACS_KEY = /^\s*[a-z_-]+\s*:/;

/** For `context.analyze`. In source order, misplaced ones included. */
export function copMagicComments(tree: Tree): MagicComment[] {
  return findMagicComments(tree).filter(
    ({ comment }) =>
      emacsSettings(comment.text)?.some((one) => EMACS_KEY.test(one)) ??
      PLAIN_OR_VIM.test(comment.text),
  );
}

/** Those that open the file, after any shebang, with no other line among them. */
export function openingMagicComments({ analyze, tree }: Context): MagicComment[] {
  const first = hasShebang(tree.text) ? 2 : 1;
  return analyze(copMagicComments).filter(
    ({ comment, line }, index) =>
      line === first + index && comment.start === tree.lines.startOf(line),
  );
}
