import type { Hook, Parentheses } from "../src/syntax/index.js";
import { isCommand } from "../src/syntax/query/index.js";
import { group, line, softline, type Doc } from "./builders.js";
import type { Context } from "./context.js";
import { printBody } from "./statements.js";

export function printParentheses(node: Parentheses, context: Context): Doc {
  const body = printBody(node.body, node.start, context, softline);
  const staysClosed = mustCloseOnLine(node) && !context.comments.has(node.body.end, node.end);
  return group(["(", body, staysClosed ? "" : softline, ")"]);
}

/** Older Rubies allow no line break before the `)` of `in ^(a)` and of `it ("a") { b }`. */
function mustCloseOnLine({ parent }: Parentheses): boolean {
  if (parent?.kind === "pin") return true;
  return parent?.kind === "call" && isCommand(parent) && parent.block?.form === "braces";
}

export function printHook({ keyword, open, body }: Hook, context: Context): Doc {
  const statements = printBody(body, open.end, context, line);
  return group([keyword.text, " {", statements, line, "}"]);
}
