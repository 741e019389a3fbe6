import { unexpected, type Concrete, type ConcreteTree } from "../concrete/node.js";
import { parseConcrete } from "../concrete/parser.js";
import { byStart } from "../concrete/subtrees.js";
import { readHeredocOpener } from "../heredoc-opener.js";
import type { Range } from "../nodes/index.js";
import type { StandIn } from "./stand-in.js";

// The scanner loses its way in nested heredocs, takes some lines for a terminator that are none, and
// traps on a long tag. So each body is also found by Ruby's own rule, and a heredoc on which the two
// disagree is hidden: a string stands in for its opener, and spaces for its body.

const LONG_OPENER = /<<[-~]?(?:\w{200,}|(["'`])(?:(?!\1).){200,}\1)/g;
const SNIPPET_TAG = "END_OF_HIDDEN_HEREDOC";

export function hideLongHeredocs(standIn: StandIn): void {
  for (const { index: start, 0: source } of standIn.text.matchAll(LONG_OPENER)) {
    const opener = { start, end: start + source.length };
    const body = findBody(opener, lineAfter(opener.end, standIn), standIn);
    if (body) hide(opener, body, standIn);
  }
}

/** Hides the heredocs that were misread, as far as that can be told from this parse. */
export function repairHeredocs(tree: ConcreteTree, standIn: StandIn): void {
  const found = new Map(tree.heredocBodies.map((body) => [body.start + 1, body.end]));
  const located = locateBodies(tree.heredocOpeners, standIn);
  const nested = located.findLast(
    ({ opener }, index) =>
      opener.start < (located[index - 1]?.body.end ?? 0) &&
      opener.start > (located[index - 1]?.body.start ?? 0),
  );
  const misread = nested ?? located.find(({ body }) => found.get(body.start) !== body.end);
  if (!misread) return;
  // Once one of a line's heredocs is blank, the scanner would take the blanks for the next one's.
  const line = lineAfter(misread.opener.end, standIn);
  for (const { opener, body } of located) {
    if (opener.start < line && body.start >= line && lineAfter(opener.end, standIn) === line)
      hide(opener, body, standIn);
  }
}

/** The body of each heredoc, from its first line to the end of its terminator, by its opener's offset. */
export function pairHeredocs(tree: ConcreteTree, text: string): Map<number, Concrete> {
  const bodies = new Map(tree.heredocBodies.map((body) => [body.start, body]));
  const paired = new Map<number, Concrete>();
  for (const opener of tree.heredocOpeners) {
    // To the scanner a body starts at the line end before it.
    let lineEnd = text.indexOf("\n", opener.end);
    let body = bodies.get(lineEnd);
    while (body && body.start !== lineEnd) body = bodies.get((lineEnd = body.end));
    if (!body) return unexpected(opener);
    body.start++;
    paired.set(opener.start, body);
  }
  return paired;
}

function locateBodies(openers: Concrete[], standIn: StandIn): { opener: Range; body: Range }[] {
  const located = [];
  const nextBodyStarts = new Map<number, number>();
  for (const opener of openers) {
    const line = lineAfter(opener.end, standIn);
    const body = findBody(opener, nextBodyStarts.get(line) ?? line, standIn);
    if (!body) continue;
    nextBodyStarts.set(line, body.end + 1);
    located.push({ opener, body });
  }
  return located;
}

function lineAfter(offset: number, standIn: StandIn): number {
  return standIn.text.indexOf("\n", offset) + 1;
}

function findBody(opener: Range, start: number, standIn: StandIn): Range | null {
  const { original, text } = standIn;
  const { indent, quote, tag } = readHeredocOpener(original.slice(opener.start, opener.end));
  let continued = false;
  for (let at = start; at < text.length;) {
    const end = text.indexOf("\n", at);
    const line = original.slice(at, end);
    if (
      !continued &&
      (indent ? line.replace(/^[ \t\v\f\r]+/, "") : line) === tag &&
      (!tag || text[end - 1] !== " " || tag.endsWith(" "))
    )
      return { start, end };
    continued = quote !== "'" && line.endsWith("\\") && /(?<!\\)(?:\\\\)*\\$/.test(line);
    at = end + 1;
  }
  return null;
}

function hide(opener: Range, body: Range, standIn: StandIn): void {
  const { text, original } = standIn;
  const { quote } = readHeredocOpener(original.slice(opener.start, opener.end));
  const content = text.slice(body.start, text.lastIndexOf("\n", body.end - 1) + 1);
  standIn.cover(body, "");
  standIn.substitute(
    opener.start,
    `"${" ".repeat(opener.end - opener.start - 2)}"`,
    ([, string], tree) => {
      if (string?.type !== "string" || string.start !== opener.start) unexpected(opener);
      string.type = "heredoc_beginning";
      const children = quote === "'" ? [] : parseContent(content, body.start, tree);
      tree.heredocOpeners.push(string);
      tree.heredocOpeners.sort(byStart);
      tree.heredocBodies.push({
        type: "heredoc_body",
        field: "",
        start: body.start - 1,
        end: body.end,
        children,
      });
      tree.heredocBodies.sort(byStart);
    },
  );
}

/** Finds the interpolations of a hidden body by parsing it alone. */
function parseContent(content: string, start: number, tree: ConcreteTree): Concrete[] {
  if (!/#[{@$]/.test(content)) return [];
  const opener = `<<${SNIPPET_TAG}\n`;
  const snippet = parseConcrete(`${opener}${content}\n${SNIPPET_TAG}\n`, start - opener.length);
  const [body, nested] = snippet.heredocBodies;
  if (!body || nested || snippet.errorAt !== null) unexpected({ start, end: start });
  tree.comments.push(...snippet.comments);
  tree.comments.sort(byStart);
  return body.children;
}
