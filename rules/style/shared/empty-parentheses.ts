import { remove, span, type Edit } from "../../../src/lint/index.js";
import type { Call, Tree } from "../../../src/syntax/index.js";

/** What would become part of the name, or an argument, as in `a()?b:c` and `a() -1`. */
const CLINGS_TO_NAME = /[\w?!]|:(?!:)|[ \t]+(?:\[|[-+*&/%<?:]+[^-+*&/%<?:\s=])/y;

/** Null when the call has none, or when the text after them would then read differently. */
export function removeEmptyParentheses(
  { open, close, arguments: list }: Call,
  tree: Tree,
): Edit | null {
  if (!open || !close || list.length > 0) return null;
  CLINGS_TO_NAME.lastIndex = close.end;
  return CLINGS_TO_NAME.test(tree.text) ? null : remove(span(open, close));
}
