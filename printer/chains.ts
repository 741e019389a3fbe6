import type { Call, Node } from "../src/syntax/index.js";
import { printArguments } from "./arguments.js";
import { printBlockOf } from "./blocks.js";
import { type Doc, group, indent, softline } from "./builders.js";
import type { Context } from "./context.js";
import { isBareName, isPlainCall } from "./shapes.js";

/** A chain with this many calls and blocks breaks before each dot; a shorter one never does. */
const LONG_CHAIN = 3;
const LONG_SIGNATURE = 2;

/** `head.first(a).second { b }.third`. */
export function printChain(node: Call, context: Context): Doc {
  const links: Call[] = [];
  let head: Node = node;
  let length = 0;
  while (isPlainCall(head) && head.receiver) {
    links.push(head);
    length += head.block ? 2 : 1;
    head = head.receiver;
  }
  links.reverse();

  const parts = [context.print(head)];
  if (length >= (isSignature(node) ? LONG_SIGNATURE : LONG_CHAIN)) {
    parts.push(printLongChain(head, links, context));
  } else {
    for (const link of links) parts.push(printSelector(link, context), printTail(link, context));
  }
  return parts;
}

function printLongChain(head: Node, links: readonly Call[], context: Context): Doc {
  const last = links.at(-1);
  // In `a.b.c(d)` and `a.b.c { d }` the dots break only if the line is too long up to `c`.
  const tailStandsAlone = links.every((link) =>
    link === last ? !(link.open && link.block) : !link.open && !link.block,
  );
  let attached: Doc = "";
  const lines: Doc[] = [];
  for (const link of links) {
    const tail = link === last && tailStandsAlone ? "" : printTail(link, context);
    if (link.receiver === head && hugsFirstCall(head) && !hasCommentAtDot(link, context)) {
      const block = link.block && Array.isArray(tail) ? tail.pop() : undefined;
      attached = [printDot(link, "", context), tail];
      if (block) lines.push(block);
    } else {
      lines.push(printDot(link, isWhereNot(link) ? "" : softline, context), tail);
    }
  }
  return [
    group([attached, indent(lines)]),
    last && tailStandsAlone ? printTail(last, context) : "",
  ];
}

function printTail(link: Call, context: Context): Doc {
  if (!link.block) return printArguments(link, context);
  return [printArguments(link, context), printBlockOf(link, context)];
}

/** The dot and the name, outside a long chain: only a comment breaks the line there. */
export function printSelector(call: Call, context: Context): Doc {
  const doc = printDot(call, "", context);
  return hasCommentAtDot(call, context) ? indent(doc) : doc;
}

function hasCommentAtDot({ receiver, name }: Call, { comments }: Context): boolean {
  return receiver !== null && comments.has(receiver.end, name.start);
}

function printDot(call: Call, separator: Doc, context: Context): Doc {
  const { receiver, operator, name } = call;
  const dot = operator?.text === "&." ? "&." : ".";
  if (!receiver || !hasCommentAtDot(call, context)) return [separator, dot + name.text];

  // Ruby looks past comments for a leading dot, but not past `=begin`.
  const comments = context.comments.peek(receiver.end, name.start);
  const dotTrails =
    comments.some((comment) => comment.form === "block") ||
    (comments[0]?.ownLine === false && comments[0].start >= (operator?.end ?? 0));
  const gap = context.comments.gap(receiver.end, name.start, separator);
  return dotTrails ? [dot, gap, name.text] : [gap, dot, name.text];
}

/** After a closing bracket or `end`, the first call stays on that line. */
function hugsFirstCall(head: Node): boolean {
  return ["array", "hash", "heredoc", "if", "shell"].includes(head.kind);
}

/** `.where.not(…)` reads as one step. */
function isWhereNot({ method, receiver }: Call): boolean {
  if (method !== "not" || !isPlainCall(receiver) || receiver.block) return false;
  return receiver.method === "where" && !isBareName(receiver);
}

/** A statement of Sorbet's `sig { … }`. */
function isSignature(node: Call): boolean {
  const block = node.parent?.parent;
  if (block?.kind !== "block" || node.parent?.kind !== "body") return false;
  return isPlainCall(block.parent) && block.parent.method === "sig";
}
