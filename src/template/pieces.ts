import type { LinePrinter } from "../format/line-printer.js";
import { walk, type Node, type Range, type Token } from "../syntax/index.js";
import { isKind } from "../syntax/query/index.js";
import { contains, firstIndex, isSingleLine, span } from "../syntax/query/ranges.js";
import { literalsThatMayBeOperands } from "./bare-names.js";
import { tagAt, type Tag } from "./tags.js";
import type { Template } from "./template.js";

/**
 * A part of a tag's code, with its formatted text and its typed range.
 *
 * | kind    | what it is                                                       | node        |
 * | ------- | ---------------------------------------------------------------- | ----------- |
 * | node    | an expression on one line, or a literal                          | itself      |
 * | key     | `a:` or `"a" =>`                                                 | its pair    |
 * | token   | a keyword, name or mark of a node that spans lines or tags       | that node   |
 * | comment | `# note`                                                         | what has it |
 * | lines   | a heredoc's text or `=begin` … `=end`, which cannot be indented  | what has it |
 */
export interface Piece extends Token {
  kind: "node" | "key" | "token" | "comment" | "lines";
  node: Node;
}

const LITERALS = ["string", "symbol", "regexp", "shell", "heredoc", "verbatim"] as const;
/** It need not be exact: the space between two tokens that nobody knows stays as typed. */
const TOKEN = /%[wWiI][^\w\s]|&\.|::|[-+*/%&|^<>=!~]+|[\w\P{ASCII}]+[?!]?|[^ \t\n]/uy;

/** The pieces of each tag. One that a literal or comment reaches out of has none, not even `[]`. */
export function findPieces(template: Template, printer: LinePrinter): Map<Tag, Piece[]> {
  const { tree, tags, text } = template;
  const pieces = new Map<Tag, Piece[]>(tags.map((tag) => [tag, []]));
  const unparsed = unparsedIn(template);
  const unprinted = withAncestors(literalsThatMayBeOperands(tree));
  let done = 0;

  const add = (kind: Piece["kind"], { start, end }: Range, node: Node, printed?: string): void => {
    const tag = tagAt(start, tags);
    done = end;
    if (tag && end <= tag.code.end) {
      pieces.get(tag)?.push({ kind, start, end, node, text: printed ?? text.slice(start, end) });
    } else {
      for (const crossed of tagsIn({ start, end }, tags)) pieces.delete(crossed);
    }
  };
  const addTokens = (until: number, node: Node): void => {
    for (const { code } of tagsIn({ start: done, end: until }, tags)) {
      const end = Math.min(until, code.end);
      for (done = Math.max(done, code.start); done < end;) {
        const whole = unparsed.get(done);
        TOKEN.lastIndex = done;
        if (whole) add(whole.kind, whole, node);
        else if (!TOKEN.test(text)) done++;
        else add("token", { start: done, end: Math.min(TOKEN.lastIndex, end) }, node);
      }
    }
    done = Math.max(done, until);
  };
  const isOnOneLineOfTag = (range: Range): boolean => {
    const tag = tagAt(range.start, tags);
    return !!tag && contains(tag.code, range) && isSingleLine(range, tree);
  };

  const enter = (node: Node): boolean => {
    if (node.start < done && node.end <= done) return false;
    addTokens(node.start, node.parent ?? node);
    const printed = isOnOneLineOfTag(node) && !unprinted.has(node) ? printer.print(node) : null;
    if (printed !== null || isKind(node, LITERALS)) {
      add("node", node, node, printed ?? undefined);
      return false;
    }
    if (node.kind === "pair") {
      const range = span(node.key, node.operator);
      const key = isOnOneLineOfTag(range) ? printer.printKey(node) : null;
      if (key !== null) add("key", range, node, key);
    }
    return true;
  };
  walk(tree.program, enter, (node) => addTokens(node.end, node));
  addTokens(text.length, tree.program);
  return pieces;
}

function withAncestors(nodes: readonly Node[]): Set<Node> {
  const all = new Set(nodes);
  for (const { parent } of all) if (parent) all.add(parent);
  return all;
}

/** What lies between the nodes and is no token, by its start. */
function unparsedIn({ tree }: Template): Map<number, Range & Pick<Piece, "kind">> {
  const { comments, heredocs, program } = tree;
  const all = [
    ...comments.map(({ form, start, text }) =>
      form === "line"
        ? ({ kind: "comment", start, end: start + text.trimEnd().length } as const)
        : ({ kind: "lines", start, end: start + text.length } as const),
    ),
    ...[...heredocs.map(({ content, terminator }) => span(content, terminator)), program.data ?? []]
      .flat()
      .map((range) => ({ kind: "lines", ...range }) as const),
  ];
  return new Map(all.map((one) => [one.start, one]));
}

function tagsIn({ start, end }: Range, tags: readonly Tag[]): Tag[] {
  return tags.slice(
    firstIndex(tags, ({ code }) => code.end > start),
    firstIndex(tags, ({ code }) => code.start >= end),
  );
}
