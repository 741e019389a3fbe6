// Every difference that formatting may make to a program is listed in this file.
//
// Some leave no trace in Prism's tree, once positions are put aside:
// - white space, line breaks, `;`, `then`, trailing commas, and parentheses around arguments;
// - the spelling of a literal with the same value and encoding: quotes, escapes, `?a`, `%w` and
//   `%i`, a regexp's delimiters, `1_000`, and `a: 1` for `:a => 1`;
// - braces or `do … end`, as long as the block stays with its call;
// - the modifier, ternary and block forms of `if` and `while`, as long as each name stays a local
//   or a call, and `begin … end while` stays a loop that tests last;
// - `a::b` for `a.b`, `not a` for `!a`, and `and` for `&&`, as long as the operands stay the same.
//
// The rest are in `REWRITES`, which turns both spellings into one, and `isAllowedChange`.

import type { NodeType } from "./prism/layouts.js";
import type { Child, PrismNode } from "./prism/tree.js";

const FORCED_UTF8 = 1 << 2;
const VARIABLE_CALL = 1 << 3;
const US_ASCII_SYMBOL = 1 << 4;

const REWRITES: Partial<Record<NodeType, (node: PrismNode) => Child>> = {
  // Parentheses around one expression only group, and the tree shows the grouping.
  Parentheses(node) {
    const [body] = node.children;
    if (body?.type !== "Statements") return body ?? node;
    return body.children.length === 1 ? (body.children[0] ?? null) : node;
  },

  // `unless a then b else c end` is `a ? c : b`.
  Unless(node) {
    const [condition = null, body = null, otherwise = null] = node.children;
    return make("If", node, [condition, branchOf(otherwise), body]);
  },
  If(node) {
    const [condition = null, body = null, otherwise = null] = node.children;
    return make("If", node, [condition, body, branchOf(otherwise)]);
  },

  // `a rescue b` is `begin; a; rescue; b; end`, with no class named.
  RescueModifier(node) {
    const [value = null, fallback = null] = node.children;
    const rescue = make("Rescue", node, [null, make("Statements", node, [fallback]), null]);
    return make("Begin", node, [make("Statements", node, [value]), rescue, null, null]);
  },

  // `return a, b` is `return [a, b]`.
  Return: withOneValue,
  Break: withOneValue,
  Next: withOneValue,

  // `"#@a"` is `"#{@a}"`.
  EmbeddedVariable: (node) =>
    make("EmbeddedStatements", node, [make("Statements", node, node.children)]),

  // `-> () {}` is `-> {}`, and `{ || a }` is `{ a }`.
  BlockParameters: (node) => (node.children.some(Boolean) ? node : null),

  // `{ a: }` is `{ :a => a }`.
  Implicit({ children: [value = null] }) {
    if (value?.type === "Call") value.flags |= VARIABLE_CALL;
    return value;
  },

  // `in [a,]` is `in [a, *]`. Among a block's parameters the two differ, and stay apart.
  ArrayPattern(node) {
    node.children = node.children.map((child) =>
      child?.type === "ImplicitRest" ? make("Splat", child, [null]) : child,
    );
    return node;
  },

  // Any symbol of ASCII characters is US-ASCII. Prism says so of `:''`, and not of `:""`.
  Symbol(node) {
    node.flags &= ~US_ASCII_SYMBOL;
    return node;
  },

  // These flags sum up the children, which are compared themselves.
  Arguments: withoutFlags,
  Array: withoutFlags,
  KeywordHash: withoutFlags,
};

/** Gives one tree to all the spellings that formatting may choose between. */
export function normalize(node: PrismNode): Child {
  const rewrite = REWRITES[node.type];
  return rewrite ? rewrite(node) : node;
}

/** What `isAllowedChange` knows of the input as a whole. */
export interface Setting {
  encoding: string;
  migrationNames(): ReadonlySet<PrismNode>;
}

/** The changes that are harmless only in some files. */
export function isAllowedChange(before: PrismNode, after: PrismNode, setting: Setting): boolean {
  if (before.type !== "String" || before.value !== after.value) return false;
  // Active Record takes a string or a symbol alike for the name of a table or a column.
  if (after.type === "Symbol") return setting.migrationNames().has(before);
  // In a UTF-8 file this flag does nothing, and Prism lets it leak out of an interpolation.
  const isOnlyForced = after.type === "String" && (before.flags ^ after.flags) === FORCED_UTF8;
  return isOnlyForced && setting.encoding === "UTF-8";
}

/** White space at the end of a comment, or of a line in `=begin` … `=end`, says nothing. */
export function normalizeComment(text: string): string {
  return text
    .split("\n")
    .map((line) => line.trimEnd())
    .join("\n")
    .trimEnd();
}

function branchOf(clause: Child): Child {
  return clause?.type === "Else" ? (clause.children[0] ?? null) : clause;
}

function withOneValue(jump: PrismNode): PrismNode {
  const [list] = jump.children;
  if (list && (list.children.length > 1 || list.children[0]?.type === "Splat")) {
    list.children = [make("Array", list, list.children)];
  }
  return jump;
}

function withoutFlags(node: PrismNode): PrismNode {
  node.flags = 0;
  return node;
}

function make(
  type: NodeType,
  { start, end, reach }: PrismNode,
  children: readonly Child[],
): PrismNode {
  return { type, start, end, reach, flags: 0, value: "", children };
}
