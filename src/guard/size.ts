import { LimitError, MAX_LIST, MAX_NODES } from "../syntax/index.js";
import { toTextRange } from "./prism/parse.js";
import { buildTree } from "./prism/tree.js";
import type { Reading } from "./reading.js";

/** No Ruby is denser than `{a:,b:}`, so a shorter text need not be counted. */
const NODES_PER_CHARACTER = 2;

/** Throws `LimitError`. Prism takes a fraction of our own parser's time and memory to tell. */
export function refuseTooManyNodes({ text, parsed }: Reading): void {
  if (text.length * NODES_PER_CHARACTER <= MAX_NODES) return;
  const refuse = (subject: string, most: number, parts: string, start: number): never => {
    throw new LimitError(
      `${subject} has more than ${most.toLocaleString("en-US")} ${parts}. Split it, or move its data to a file of another kind.`,
      toTextRange(parsed, { start, end: start }).start,
    );
  };
  let count = parsed.comments.length;
  buildTree(parsed, ({ type, start, children }) => {
    if (++count > MAX_NODES) refuse("The file", MAX_NODES, "values, calls and other parts", start);
    // To Prism alone, the lines of a heredoc are a list.
    const isTooLong = children.length > MAX_LIST && !type.startsWith("Interpolated");
    return isTooLong ? refuse("This list", MAX_LIST, "elements or statements", start) : null;
  });
}
