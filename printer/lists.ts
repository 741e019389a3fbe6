import type { Node, Range } from "../src/syntax/index.js";
import { group, ifBreak, indent, line, removeLines, softline, type Doc } from "./builders.js";
import type { Context } from "./context.js";

const COMMA_LINE: Doc = [",", line];
const TRAILING_COMMA = ifBreak(",");

interface ItemStyle {
  separator?: Doc;
  print?: (item: Node) => Doc;
}

/** Items and their commas. They break with the enclosing group. */
export function printItems(
  items: readonly Node[],
  context: Context,
  { separator = COMMA_LINE, print = context.print }: ItemStyle = {},
): Doc {
  const { comments, held } = context;
  const parts: Doc[] = [];
  let previous: Node | undefined;
  for (const item of items) {
    if (previous) {
      const commented = comments.has(previous.end, item.start);
      if (commented) parts.push([",", comments.gap(previous.end, item.start, line)]);
      else parts.push(held.covers(previous.end, item.start) ? ", " : separator);
    }
    parts.push(print(item));
    previous = item;
  }
  return parts;
}

interface ListStyle extends ItemStyle {
  /** What stands inside each bracket; nothing, unless the list breaks, by default. */
  padding?: Doc;
  /** A broken list may end in a comma. */
  trailingComma?: boolean;
  /** A comment after the opening bracket moves to a line of its own. */
  commentBelow?: boolean;
  /** The items share one line if they can, even when the brackets have lines of their own. */
  compact?: boolean;
}

/** All that lies between two brackets, which are the first and last character of `brackets`. */
export function printList(
  items: readonly Node[],
  brackets: Range,
  context: Context,
  style: ListStyle = {},
): Doc {
  const { comments } = context;
  const { start, end } = brackets;
  const { padding = softline } = style;
  const first = items[0];
  const last = items.at(-1);
  if (!first || !last) return [indent(comments.beforeBreak(start, end)), softline];

  const opening =
    style.commentBelow && comments.has(start, first.start) && comments.canMoveDown(start)
      ? [padding, comments.leading(start, first.start)]
      : comments.gap(start, first.start, padding);
  const list = printItems(items, context, style);
  const comma = style.trailingComma && context.options.trailingComma ? TRAILING_COMMA : "";
  const closing = comments.beforeBreak(last.end, end);
  const doc = [indent([opening, style.compact ? group(list) : list, comma, closing]), padding];
  return context.held.covers(start, end) ? removeLines(doc) : doc;
}
