import {
  countStartedBy,
  pathTo,
  unexpected,
  type Concrete,
  type ConcreteTree,
} from "../concrete/node.js";
import { parseConcrete } from "../concrete/parser.js";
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

/** Repairs the heredocs that were misread, as far as that can be told from this parse. */
export function repairHeredocs(tree: ConcreteTree, standIn: StandIn): void {
  if (tree.heredocOpeners.length === 0) return;
  repairFalseComments(tree, standIn);
  if (standIn.isStale) return;
  const located = locateBodies(tree.heredocOpeners, standIn);
  if (standIn.isStale) return;

  const found = new Map(tree.heredocBodies.map((body) => [body.start + 1, body.end]));
  const misread =
    innermost(located) ?? located.filter(({ body }) => found.get(body.start) !== body.end);
  // Heredocs of one line go together, or the scanner would take one's blanks for the next one's body.
  const lines = new Set(misread.map(({ opener }) => lineAfter(opener.end, standIn)));
  for (const { opener, body } of located) {
    if (lines.has(lineAfter(opener.end, standIn))) hide(opener, body, standIn);
  }
}

interface Located {
  opener: Range;
  body: Range;
}

/** The nested heredocs that hold no further one; null if none is nested. */
function innermost(located: Located[]): Located[] | null {
  const within = (range: Range | undefined, { opener }: Located): boolean =>
    range !== undefined && range.start <= opener.start && opener.start < range.end;
  let outer: Range | undefined;
  const nested = located.filter((heredoc) => {
    if (within(outer, heredoc)) return true;
    outer = {
      start: outer && outer.end + 1 === heredoc.body.start ? outer.start : heredoc.body.start,
      end: heredoc.body.end,
    };
    return false;
  });
  if (nested.length === 0) return null;
  return nested.filter(({ body }, index) => {
    const next = nested[index + 1];
    return !next || !within(body, next);
  });
}

/** The scanner starts a comment at the `#` of `#\{` or `##{` when no text comes before it. */
function repairFalseComments(tree: ConcreteTree, standIn: StandIn): void {
  for (const body of tree.heredocBodies) {
    for (const { index } of standIn.text.slice(body.start, body.end).matchAll(/#(?=#+\{|#*\\)/g)) {
      const start = body.start + index;
      const isCode = body.children.some(
        (child) => child.type === "interpolation" && child.start < start && start < child.end,
      );
      if (!isCode && pathTo(tree, start)[0]?.type === "comment") standIn.substitute(start, "z");
    }
  }
}

/** The body of each heredoc, from its first line to the end of its terminator, by its opener's offset. */
export function pairHeredocs(tree: ConcreteTree, text: string): Map<number, Concrete> {
  // To the scanner a body starts at the line end before it.
  const unpaired = new Map(tree.heredocBodies.map((body) => [body.start, body]));
  const lastBodyEnds = new Map<number, number>();
  const paired = new Map<number, Concrete>();
  for (const opener of tree.heredocOpeners) {
    const lineEnd = text.indexOf("\n", opener.end);
    const body = unpaired.get(lastBodyEnds.get(lineEnd) ?? lineEnd) ?? unexpected(opener);
    lastBodyEnds.set(lineEnd, body.end);
    paired.set(opener.start, { ...body, start: body.start + 1 });
  }
  return paired;
}

function locateBodies(openers: Concrete[], standIn: StandIn): Located[] {
  const located = [];
  const nextBodyStarts = new Map<number, number>();
  for (const opener of openers) {
    const line = lineAfter(opener.end, standIn);
    const body = findBody(opener, nextBodyStarts.get(line) ?? line, standIn);
    if (!body) {
      // In `list<<item` it is an operator. All that follows was read as a body, so stop here.
      standIn.substitute(opener.start, ">>");
      break;
    }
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
    // The terminator of a hidden heredoc is blank by now, and ends no other.
    const isHidden = text[end - 1] === " " && original[end - 1] !== " ";
    const word = indent ? line.replace(/^[ \t\v\f\r]+/, "") : line;
    if (word === tag && !continued && !isHidden) return { start, end };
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
      insert(string, tree.heredocOpeners);
      const start = body.start - 1;
      insert(
        { type: "heredoc_body", field: "", start, end: body.end, children },
        tree.heredocBodies,
      );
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
  for (const comment of snippet.comments) insert(comment, tree.comments);
  return body.children;
}

function insert(node: Concrete, sorted: Concrete[]): void {
  sorted.splice(countStartedBy(sorted, node.start), 0, node);
}
