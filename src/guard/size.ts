import { LimitError, MAX_NODES } from "../syntax/index.js";
import { toTextRange } from "./prism/parse.js";
import { buildTree } from "./prism/tree.js";
import type { Reading } from "./reading.js";

/** No Ruby is denser than `{a:,b:}`, so a shorter text need not be counted. */
const NODES_PER_CHARACTER = 2;

/** Throws `LimitError` past `MAX_NODES`. Prism takes a fraction of our own parser's time and memory. */
export function refuseTooManyNodes({ text, parsed }: Reading): void {
  if (text.length * NODES_PER_CHARACTER <= MAX_NODES) return;
  let count = parsed.comments.length;
  buildTree(parsed, ({ start }) => {
    if (++count <= MAX_NODES) return null;
    const most = MAX_NODES.toLocaleString("en-US");
    throw new LimitError(
      `The file has more than ${most} values, calls and other parts. Split it, or move its data to a file of another kind.`,
      toTextRange(parsed, { start, end: start }).start,
    );
  });
}
