import {
  commentsIn,
  contains,
  defineRule,
  enclosing,
  firstIndex,
  isKind,
  remove,
} from "../../src/lint/index.js";
import type { Node, Range, Tree } from "../../src/syntax/index.js";

const CONTINUATION = /\\\n/g;
/** A line that starts so needs no backslash above it: it goes on with a chain, or closes something. */
const STANDS_AFTER_BREAK =
  /[ \t]*(?:$|[#;)\]}]|&?\.(?!\.)|(?:then|end|else|elsif|when|rescue$|ensure)(?![\w?!:]))/my;
/** A leading dot may follow comments, but no blank line unless a backslash swallows it. */
const CHAIN_AFTER_BLANK_LINE = /[ \t]*\n(?:[ \t]*#.*\n)*[ \t]*&?\.(?!\.)/y;
const LOGICAL_OPERATOR = /[ \t]*(?:&&|\|\||and\b|or\b)/y;

export default defineRule({
  name: "Style/RedundantLineContinuation",
  tier: "gate",
  fix: "safe",
  why: "Ruby reads on by itself after an operator, a comma or an open bracket, and before a leading dot.",
  bad: "total = price + \\\n  tax",
  good: "total = price +\n  tax",
  fixSafety: "Ruby reads the same code without the backslash, so the fix assumes nothing.",
  file({ report, tree, rubyVersion }) {
    for (const { index } of tree.text.matchAll(CONTINUATION)) {
      const backslash = { start: index, end: index + 1 };
      if (tree.program.data && index >= tree.program.data.start) return;
      const holder = innermostNodeAround(backslash, tree);
      if (isLiteralText(holder) || commentsIn(backslash, tree).length > 0) continue;
      const nextLine = startOfNextLine(index, tree);
      if (matchesAt(CHAIN_AFTER_BLANK_LINE, tree.text, nextLine)) continue;
      const isRedundant =
        matchesAt(STANDS_AFTER_BREAK, tree.text, nextLine) ||
        (rubyVersion >= 4 && matchesAt(LOGICAL_OPERATOR, tree.text, nextLine)) ||
        expectsMore(holder, endOfCodeBefore(index, tree.text), tree);
      if (isRedundant) report(backslash, "Remove the backslash.", remove(backslash));
    }
  },
});

/** The innermost node around the range. */
function innermostNodeAround(range: Range, { program, heredocs }: Tree): Node {
  let holder: Node = heredocs.findLast(({ content }) => contains(content, range)) ?? program;
  for (;;) {
    const children: readonly Node[] = holder.children;
    const child = children[firstIndex(children, ({ end }) => end > range.start)];
    if (!child || !contains(child, range)) return holder;
    holder = child;
  }
}

function isLiteralText(node: Node): boolean {
  if (node.kind === "array") return node.form === "words" || node.form === "symbols";
  // The name of a variable may be `$\`.
  return "parts" in node || isKind(node, ["text", "concatenation", "verbatim", "globalVariable"]);
}

/** Past the heredocs that the line opens. */
function startOfNextLine(backslash: number, { heredocs }: Tree): number {
  let start = backslash + 2;
  for (const { content, terminator } of heredocs)
    if (content.start === start) start = terminator.end + 1;
  return start;
}

function endOfCodeBefore(offset: number, text: string): number {
  let end = offset;
  while (end > 0 && " \t".includes(text.charAt(end - 1))) end--;
  return end;
}

function matchesAt(pattern: RegExp, text: string, offset: number): boolean {
  pattern.lastIndex = offset;
  return pattern.test(text);
}

/**
 * Whether the expression would still continue on the next line after a plain line break at `end`.
 */
function expectsMore(holder: Node, end: number, { text }: Tree): boolean {
  const finished = holder.children.find((child) => child.end === end && child.start < end);
  if (holder.kind === "alias") return true;
  if (holder.kind === "if" && holder.form === "ternary") return finished !== holder.condition;
  if (finished?.kind === "parameters")
    return (
      finished.close !== null &&
      holder.parent?.kind !== "lambda" &&
      !(holder.kind === "def" && holder.equals)
    );
  if (finished) return false;
  switch (holder.kind) {
    case "call":
      if (holder.form === "binary" || holder.form === "unary") return true;
      return holder.name.end !== end && holder.close?.end !== end;
    case "def":
      return holder.name.end !== end;
    case "super":
    case "yield":
    case "return":
    case "break":
    case "next":
    case "rescue":
      return holder.keyword.end !== end && text[end - 1] !== ")";
    case "pair":
      return holder.parent?.kind !== "hashPattern";
    case "parameter":
      return holder.form !== "keyword" || enclosing(holder, ["parameters"])?.open !== null;
    default:
      return holder.kind !== "lambda";
  }
}
