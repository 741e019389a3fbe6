import type { Node, Range } from "../src/syntax/index.js";
import { type Doc, ifBreak, indent, line, softline } from "./builders.js";
import type { Context } from "./context.js";

const COMMA_LINE: Doc = [",", line];
const TRAILING_COMMA = ifBreak(",");

/** Items and their commas. They break with the enclosing group. */
export function printItems(
  items: readonly Node[],
  context: Context,
  print: (item: Node) => Doc = context.print,
): Doc {
  const { comments } = context;
  const parts: Doc[] = [];
  let previous: Node | undefined;
  for (const item of items) {
    if (previous) {
      const commented = comments.has(previous.end, item.start);
      parts.push(commented ? [",", comments.gap(previous.end, item.start, line)] : COMMA_LINE);
    }
    parts.push(print(item));
    previous = item;
  }
  return parts;
}

export interface ListStyle {
  /** What stands inside each bracket; nothing, unless the list breaks, by default. */
  padding?: Doc;
  /** A broken list may end in a comma. */
  trailingComma?: boolean;
  /** A comment after the opening bracket moves to a line of its own. */
  commentBelow?: boolean;
  print?: (item: Node) => Doc;
}

/** All that lies between two brackets, which are the first and last character of `brackets`. */
export function printList(
  items: readonly Node[],
  brackets: Range,
  context: Context,
  { padding = softline, trailingComma, commentBelow, print }: ListStyle = {},
): Doc {
  const { comments } = context;
  const first = items[0];
  const last = items.at(-1);
  if (!first || !last) {
    return [indent(comments.beforeBreak(brackets.start, brackets.end)), softline];
  }
  const below = commentBelow && comments.peek(brackets.start, first.start)[0]?.form === "line";
  return [
    indent([
      below
        ? [padding, comments.leading(brackets.start, first.start)]
        : comments.gap(brackets.start, first.start, padding),
      printItems(items, context, print),
      trailingComma && context.options.trailingComma ? TRAILING_COMMA : "",
      comments.beforeBreak(last.end, brackets.end),
    ]),
    padding,
  ];
}
