import {
  commentsIn,
  heredocsIn,
  isSingleLine,
  remove,
  type Edit,
} from "../../../src/lint/index.js";
import type { Body, Parentheses, Range, Tree } from "../../../src/syntax/index.js";

const ENDS_LINE_OR_CHAINS = /^\s*(?:$|#|&?\.(?!\.))/;
const EXPECTS_MORE = /(?:^|[=|&,([{:]|\b(?:if|elsif|unless|while|until))\s*$/;

/**
 * Takes away the parentheses or keywords around some statements. Comments and heredocs inside keep
 * their line breaks; null if one of those would end the expression too soon, or tokens would fuse.
 */
export function removeDelimiters(
  open: Range,
  body: Body,
  close: Range,
  tree: Tree,
): [Edit, Edit] | null {
  const { lines, text } = tree;
  const head = { start: open.start, end: body.start };
  const tail = { start: body.end, end: close.end };
  const keepsHead = commentsIn(head, tree).length > 0;
  const keepsTail =
    !isSingleLine(tail, tree) &&
    (commentsIn(tail, tree).length > 0 ||
      heredocsIn(body, tree).some(({ terminator }) => terminator.end > body.end));
  if (
    keepsHead &&
    !EXPECTS_MORE.test(text.slice(lines.startOf(lines.lineOf(open.start)), open.start))
  )
    return null;
  if (keepsTail && !ENDS_LINE_OR_CHAINS.test(restOfLine(close, tree))) return null;
  // `a=(~b)` is not `a=~b`, nor is `a:(:b)` `a::b`.
  if (/^(?:[=!]~|::|<<)/.test(text.charAt(open.start - 1) + text.charAt(body.start))) return null;
  return [remove(keepsHead ? open : head), remove(keepsTail ? close : tail)];
}

export function removeParentheses({ start, end, body }: Parentheses, tree: Tree): Edit[] | null {
  return removeDelimiters({ start, end: start + 1 }, body, { start: end - 1, end }, tree);
}

function restOfLine({ end }: Range, { lines, text }: Tree): string {
  return text.slice(end, lines.endOf(lines.lineOf(end)));
}
