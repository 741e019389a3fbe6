import type { Heredoc, Range } from "../src/syntax/index.js";
import { firstFrom } from "../src/syntax/query/index.js";
import { breakParent, lineSuffix, literalline, type Doc } from "./builders.js";
import type { Context } from "./context.js";

export function printHeredoc(node: Heredoc, { text }: Context): Doc {
  return [text.slice(node.start, node.end), printHeredocBody(node, text)];
}

/** The inner suffix is put off a second time, so that it comes after the comment on its line. */
function printHeredocBody(node: Heredoc, text: string): Doc {
  return lineSuffix(lineSuffix(["\n", text.slice(node.content.start, node.terminator.end)]));
}

/** The source of a range, with the bodies of the heredocs that it opens and of no others. */
export function printAsTyped(range: Range, { text, heredocs }: Context): Doc {
  const first = firstFrom(heredocs, range.start);
  const pending = heredocs
    .slice(first, firstFrom(heredocs, range.end))
    .filter((heredoc) => heredoc.content.start >= range.end)
    .map((heredoc) => printHeredocBody(heredoc, text));

  const firstLineEnd = text.slice(range.start, range.end).indexOf("\n") + range.start;
  if (firstLineEnd < range.start) return [text.slice(range.start, range.end), pending];

  // The body of a heredoc opened earlier on the first line lies within the range.
  const foreignEnd = heredocs[first - 1]?.terminator.end ?? 0;
  const rest = text.slice(Math.max(firstLineEnd, foreignEnd) + 1, range.end);
  const lastLineStart = rest.lastIndexOf("\n") + 1;
  return [
    text.slice(range.start, firstLineEnd),
    lastLineStart > 0 ? [literalline, rest.slice(0, lastLineStart - 1)] : breakParent,
    literalline,
    rest.slice(lastLineStart),
    pending,
  ];
}
