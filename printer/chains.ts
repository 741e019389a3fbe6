import type { Call, Node } from "../src/syntax/index.js";
import { printArguments } from "./arguments.js";
import { isPrintedAsWords } from "./arrays.js";
import { group, indent, softline, type Doc } from "./builders.js";
import type { Context } from "./context.js";
import { hasCommentAtDot, printLink, printSelector } from "./selectors.js";
import { isBareName, isLink, isPlainCall } from "./shapes.js";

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
  for (const link of links) {
    const hugs =
      link === links[0] && hugsFirstCall(link.receiver, context) && !hasCommentAtDot(link, context);
    const call = hugs ? attached : lines;
    const standsAlone = link === last && tailStandsAlone;
    call.push(printLink(link, hugs || isWhereNot(link) ? "" : softline, context));
    if (link.open) (standsAlone ? tail : call).push(printArguments(link, context));
    if (link.block) (standsAlone ? tail : lines).push(context.print(link.block));
  }
  return [group([attached, indent(lines)]), tail];
}

/** After a closing bracket or `end`, the first call stays on that line. */
function hugsFirstCall(head: Node | null, context: Context): boolean {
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
