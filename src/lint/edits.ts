import type { Call, Node, Range, Super, Tree, Yield } from "../syntax/index.js";
import { needsParentheses, type Precedence } from "../syntax/query/precedence.js";
import { between, contains, heredocsIn, span, textOf, wholeLines } from "../syntax/query/ranges.js";
import type { Edit, Fix } from "./offense.js";

export function replace(range: Range, text: string): Edit {
  return { start: range.start, end: range.end, text };
}

/** Replaces the node with an expression of this precedence, in parentheses if it needs them there. */
export function replaceExpression(node: Node, text: string, expression: Node | Precedence): Edit {
  return replace(node, needsParentheses(expression, node) ? `(${text})` : text);
}

export function remove(range: Range): Edit {
  return replace(range, "");
}

export function insertBefore(range: Range, text: string): Edit {
  return { start: range.start, end: range.start, text };
}

export function insertAfter(range: Range, text: string): Edit {
  return { start: range.end, end: range.end, text };
}

export function wrap(range: Range, before: string, after: string): Edit[] {
  return [insertBefore(range, before), insertAfter(range, after)];
}

/** Cuts `outer` down to `inner`. */
export function keepOnly(outer: Range, inner: Range): Edit[] {
  return [
    remove({ start: outer.start, end: inner.start }),
    remove({ start: inner.end, end: outer.end }),
  ];
}

export function swap(one: Range, other: Range, tree: Tree): Edit[] {
  return [replace(one, textOf(other, tree)), replace(other, textOf(one, tree))];
}

/** Marks one fix of an otherwise safe rule as able to change behaviour, if `when` holds. */
export function unsafe(edits: Edit | readonly Edit[], when = true): Fix {
  return { edits: "text" in edits ? [edits] : [...edits], safe: !when };
}

/** Removes a statement or comment with its line, `;` and heredocs. A comment after it stays. */
export function removeStatement(statement: Range, tree: Tree): Edit[] {
  const own = rangeWithSeparator(statement, tree);
  const heredocs = heredocsIn(statement, tree)
    .map(({ content, terminator }) => wholeLines(span(content, terminator), tree))
    .filter((lines) => !contains(own, lines));
  return [own, ...heredocs].map(remove);
}

function rangeWithSeparator(statement: Range, tree: Tree): Range {
  const lines = wholeLines(statement, tree);
  const before = tree.text.slice(lines.start, statement.start);
  const after = tree.text.slice(statement.end, lines.end);
  if (before.trim() === "" && /^[\s;]*$/.test(after)) return lines;
  const following = /^[ \t]*(?:;[ \t]*)?/.exec(after)?.[0] ?? "";
  if (before.trim() === "" || following.includes(";")) {
    return { start: statement.start, end: statement.end + following.length };
  }
  // Before a keyword, as in `if a; end end`, the `;` still has work to do.
  const kept = /^\s*(?:[#)}]|$)/.test(after)
    ? before.trimEnd().replace(/;$/, "")
    : before.trimEnd();
  return { start: lines.start + kept.length, end: statement.end };
}

/** Removes one of a list of arguments, elements, pairs or parameters, with its comma. */
export function removeElement(element: Range, list: readonly Range[]): Edit {
  const index = list.indexOf(element);
  const previous = list[index - 1];
  const next = list[index + 1];
  if (next) return remove({ start: element.start, end: next.start });
  return remove({ start: previous?.end ?? element.start, end: element.end });
}

/** With the only argument go the parentheses, unless `a()` or `super()` would mean something else. */
export function removeArgument(call: Call | Super | Yield, argument: Node): Edit {
  if (call.arguments.length > 1) return removeElement(argument, call.arguments);
  if (call.kind === "call" && call.form === "index" && call.open && call.close) {
    return remove(between(call.open, call.close));
  }
  const canBeBare = call.kind === "yield" || (call.kind === "call" && call.receiver !== null);
  const range = { start: headOf(call).end, end: (call.close ?? argument).end };
  return replace(range, canBeBare ? "" : "()");
}

/** `a b, c` becomes `a(b, c)`. */
export function parenthesizeArguments(call: Call | Super | Yield): Edit[] {
  const first = call.arguments[0];
  const last = call.arguments.at(-1);
  if (call.open || !first || !last) return [];
  return [replace(between(headOf(call), first), "("), insertAfter(last, ")")];
}

/** Takes one link out of a chain: `a.b(c) { d }` becomes `a`. */
export function removeCall(call: Call & { receiver: Node }): Edit {
  return remove({ start: call.receiver.end, end: call.end });
}

function headOf(call: Call | Super | Yield): Range {
  return call.kind === "call" ? call.name : call.keyword;
}
