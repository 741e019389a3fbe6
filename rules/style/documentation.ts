import {
  commentsIn,
  defineRule,
  findAncestor,
  firstIndex,
  isCall,
  isEmpty,
  isKind,
  literalText,
  onNodes,
  soleArgument,
  span,
} from "../../src/lint/index.js";
import type { Class, Comment, Module, Node, Range, Tree } from "../../src/syntax/index.js";

/** A note for the maintainers. `# Note that …` starts an ordinary sentence. */
const ANNOTATION = /^# ?(?:TODO|FIXME|OPTIMIZE|HACK|REVIEW|NOTE)[\s:]/i;
const SENTENCE = /^# ?[A-Z][a-z]+\s+[^\s:]/;
/** What the cop does not take for documentation. */
const INSTRUCTION =
  /^#!|^#\s*(?:frozen_string_literal|encoding):|#\s*(?:rubocop|standard)\s*:\s*(?:disable|enable|todo)\b/;

export default defineRule({
  name: "Style/Documentation",
  tier: "named",
  inTemplates: "never",
  why: "A comment above a class or module tells a newcomer what it is for. Empty classes, plain namespaces and those marked `# :nodoc:` need none.",
  bad: "class Ledger\n  def post(entry)\n  end\nend",
  good: "# Records each movement of money.\nclass Ledger\n  def post(entry)\n  end\nend",
  differs:
    "A comment also counts when the class has a trailing `if`, or opens code that has a `rescue`.",
  excludedPaths: /^(?:spec|test)\//,
  nodes: onNodes(["class", "module"], (node, { report, tree }) => {
    if (needsNoComment(node) || isDocumented(node, tree) || isHidden(node, tree)) return;
    report(span(node.keyword, node.path), `Add a comment that says what this ${node.kind} is for.`);
  }),
});

function needsNoComment(node: Class | Module): boolean {
  const { statements } = node.body;
  if (statements.length === 0) return node.kind === "class";
  return statements.every(declaresConstant) || statements.every(isMixin);
}

function declaresConstant(node: Node): boolean {
  if (node.kind === "assignment") return node.target.kind === "constantTarget";
  if (isKind(node, ["class", "module"])) return true;
  return (
    isCall(node, ["private_constant", "public_constant"], { receiver: false }) &&
    literalText(soleArgument(node)) !== null
  );
}

function isMixin(node: Node): boolean {
  if (node.kind === "singletonClass") return !isEmpty(node) && node.body.statements.every(isMixin);
  return (
    isCall(node, ["include", "extend", "prepend"], { receiver: false }) &&
    soleArgument(node)?.kind === "constant"
  );
}

/** Whether the comments directly above the definition include one that is prose. */
function isDocumented(node: Node, { comments, lines, text }: Tree): boolean {
  let index = firstIndex(comments, ({ start }) => start > node.start) - 1;
  const last = comments[index];
  if (last?.form !== "line" || lines.lineOf(last.start) !== lines.lineOf(node.start) - 1)
    return false;
  for (
    let below: Range = node, comment = comments[index];
    comment?.ownLine;
    comment = comments[--index]
  ) {
    if (text.slice(comment.end, below.start).trim() !== "") return false;
    if (isProse(comment)) return true;
    below = comment;
  }
  return false;
}

function isProse({ text }: Comment): boolean {
  return !INSTRUCTION.test(text) && (!ANNOTATION.test(text) || SENTENCE.test(text));
}

function isHidden(node: Class | Module, tree: Tree): boolean {
  const hidesAll = (outer: Node): boolean =>
    isKind(outer, ["class", "module"]) &&
    /^#\s*:nodoc:\s+all\s*$/.test(headerCommentOf(outer, tree));
  return /^#\s*:nodoc:/.test(headerCommentOf(node, tree)) || findAncestor(node, hidesAll) !== null;
}

/** The comment at the end of the header's line. */
function headerCommentOf({ path }: Class | Module, tree: Tree): string {
  const end = tree.lines.endOf(tree.lines.lineOf(path.end));
  return commentsIn({ start: path.end, end }, tree)[0]?.text ?? "";
}
