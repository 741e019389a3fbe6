import type { Call, Node } from "../src/syntax/index.js";
import { printArguments } from "./arguments.js";
import { isPrintedAsWords } from "./arrays.js";
import { group, indent, softline, type Doc } from "./builders.js";
import type { Context } from "./context.js";
import { hasCommentAtDot, printLink, printSelector } from "./selectors.js";
import { isBareName } from "../src/syntax/query/index.js";
import { isLink, isPlainCall } from "./shapes.js";

/** A chain with this many calls and blocks breaks before each dot; a shorter one never does. */
const LONG_CHAIN = 3;
const LONG_SIGNATURE = 2;

/** The `head` of `head.first(a).second { b }.third`. */
export function headOfChain(node: Call): Node {
  let head: Node = node;
  while (isLink(head)) head = head.receiver;
  return head;
}

export function printChain(node: Call, head: Doc, context: Context): Doc {
  const links: Call[] = [];
  let length = 0;
  for (let link: Node = node; isLink(link); link = link.receiver) {
    links.push(link);
    length += link.block ? 2 : 1;
  }
  links.reverse();
  if (length >= LONG_CHAIN || (length === LONG_SIGNATURE && isSignature(node))) {
    return [head, printLongChain(links, context)];
  }
  const parts = [head];
  for (const link of links) {
    parts.push(printSelector(link, context));
    if (link.open) parts.push(printArguments(link, context));
    if (link.block) parts.push(context.print(link.block));
  }
  return parts;
}

function printLongChain(links: readonly Call[], context: Context): Doc {
  const last = links.at(-1);
  // In `a.b.c(d)` and `a.b.c { d }` the dots break only if the line is too long up to `c`.
  const tailStandsAlone = links.every((link) =>
    link === last ? !(link.open && link.block) : !link.open && !link.block,
  );
  const attached: Doc[] = [];
  const lines: Doc[] = [];
  const tail: Doc[] = [];
  const held = countHeldLinks(links, context);
  for (const [index, link] of links.entries()) {
    const hugs = index < held || (index === 0 && hugsHead(link, context));
    const call = hugs ? attached : lines;
    const standsAlone = link === last && tailStandsAlone;
    call.push(printLink(link, hugs || isWhereNot(link) ? "" : softline, context));
    if (link.open) (standsAlone ? tail : call).push(printArguments(link, context));
    if (link.block)
      (standsAlone ? tail : index < held ? attached : lines).push(context.print(link.block));
  }
  return [group([attached, indent(lines)]), tail];
}

/** The first links, if they stay on the head's line only because a tool's comment ends it. */
function countHeldLinks(links: readonly Call[], context: Context): number {
  const held = links.filter((link) => context.held.covers(link.start, link.name.start));
  const [first, second] = held;
  if (first && !second && hugsHead(first, context)) return 0;
  // What follows the `end` of a held header stays beside it.
  const isPlain = held.at(-1)?.block && !links.some((link) => hasCommentAtDot(link, context));
  return isPlain ? links.length : held.length;
}

/** After a closing bracket or `end`, the first call stays on that line. */
function hugsHead(first: Call, context: Context): boolean {
  const head = first.receiver;
  if (hasCommentAtDot(first, context)) return false;
  if (head?.kind === "array") return !isPrintedAsWords(head, context);
  return ["hash", "heredoc", "if", "shell"].includes(head?.kind ?? "");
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
