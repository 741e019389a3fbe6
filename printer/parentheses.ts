import type { Hook, Parentheses } from "../src/syntax/index.js";
import { type Doc, group, line, softline } from "./builders.js";
import type { Context } from "./context.js";
import { printBody } from "./statements.js";

export function printParentheses(node: Parentheses, context: Context): Doc {
  return group(["(", printBody(node.body, node.start, context, softline), softline, ")"]);
}

export function printHook({ keyword, open, body }: Hook, context: Context): Doc {
  const statements = printBody(body, open.end, context, line);
  return group([keyword.text, " {", statements, line, "}"]);
}
