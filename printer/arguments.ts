import type { ArgumentList, Node, Range, Super, Yield } from "../src/syntax/index.js";
import { endsInCommand } from "../src/syntax/query/index.js";
import { printBlockOf } from "./blocks.js";
import { align, group, ifBreak, indent, softline, type Doc } from "./builders.js";
import type { Context } from "./context.js";
import { printItems, printList } from "./lists.js";
import { hasTwoValues } from "./ternary-forms.js";

export function bracketsOf({ open, close }: ArgumentList): Range | null {
  return open && close && { start: open.start, end: close.end };
}

/** `(a, b)`, or nothing for a call that has no parentheses. */
export function printArguments(node: ArgumentList, context: Context): Doc {
  const brackets = bracketsOf(node);
  if (!brackets) return "";
  const items = node.arguments;
  if (items.length === 0 && !context.comments.has(brackets.start, brackets.end)) return "()";
  const style = {
    trailingComma: allowsTrailingComma(items, brackets, context.text),
    commentBelow: true,
  };
  return group(["(", printList(items, brackets, context, style), ")"]);
}

function allowsTrailingComma(items: readonly Node[], brackets: Range, text: string): boolean {
  const last = items.at(-1);
  if (!last || last.kind === "blockPass" || last.kind === "forwardedArguments") return false;
  if (items.length > 1) return true;
  // `puts a ? b : c` breaks into `puts(if … end)` with no comma, and has to stay so.
  if (last.kind === "if" && last.form === "block" && hasTwoValues(last)) {
    return text.slice(last.end, brackets.end).trimStart().startsWith(",");
  }
  return !endsInCommand(last);
}

export function printSuper(node: Super, context: Context): Doc {
  const isBare = node.open === null && node.arguments.length > 0;
  const list = isBare
    ? group([" ", align("super ".length, printItems(node.arguments, context))])
    : printArguments(node, context);
  return ["super", list, printBlockOf(node, context)];
}

/** `yield a` gains parentheses when it breaks. */
export function printYield(node: Yield, context: Context): Doc {
  const brackets = bracketsOf(node);
  if (brackets) return group(["yield(", printList(node.arguments, brackets, context), ")"]);
  if (node.arguments.length === 0) return "yield";
  const items = indent([softline, printItems(node.arguments, context)]);
  return group(["yield", ifBreak("(", " "), items, softline, ifBreak(")")]);
}

/** `*a`, `**a` and `&a`. */
export function printPrefixed(prefix: string, value: Node | null, context: Context): Doc {
  return value ? [prefix, context.print(value)] : prefix;
}
