import type { Call, Comment } from "../src/syntax/index.js";
import { indent, type Doc } from "./builders.js";
import { printMeasuredTrailing, printTrailing } from "./comments.js";
import type { Context } from "./context.js";
import { isLink } from "./shapes.js";

/** The dot and the name, in a long chain. */
export function printLink(call: Call, separator: Doc, context: Context): Doc {
  const { receiver, name } = call;
  if (!receiver || !hasCommentAtDot(call, context)) return [separator, dotOf(call) + name.text];
  const [first] = context.comments.peek(receiver.end, name.start);
  const dotTrails = first?.ownLine === false && followsDot(first, call);
  const onLine = isLink(receiver) && !dotTrails ? printMeasuredTrailing : printTrailing;
  return printAroundComments(call, dotTrails, context, onLine);
}

/** The dot and the name, outside a long chain: only a comment breaks the line there. */
export function printSelector(call: Call, context: Context): Doc {
  const [first] = context.comments.peek(call.receiver?.end ?? call.start, call.name.start);
  if (!first) return dotOf(call) + call.name.text;
  return indent(printAroundComments(call, followsDot(first, call), context, printTrailing));
}

function printAroundComments(
  call: Call,
  dotTrails: boolean,
  { comments }: Context,
  onLine: (comment: Comment) => Doc,
): Doc {
  const from = call.receiver?.end ?? call.start;
  const { start, text } = call.name;
  // Ruby looks past comments for a leading dot, but not past `=begin`.
  const mustTrail = comments.peek(from, start).some((comment) => comment.form === "block");
  const gap = comments.gap(from, start, "", onLine);
  return dotTrails || mustTrail ? [dotOf(call), gap, text] : [gap, dotOf(call), text];
}

function dotOf({ operator }: Call): string {
  return operator?.text === "&." ? "&." : ".";
}

function followsDot(comment: Comment, { operator }: Call): boolean {
  return operator !== null && operator.end <= comment.start;
}

export function hasCommentAtDot({ receiver, name }: Call, { comments }: Context): boolean {
  return receiver !== null && comments.has(receiver.end, name.start);
}
