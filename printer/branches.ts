import type { Else, If, Node, Token } from "../src/syntax/index.js";
import { align, hardline, type Doc } from "./builders.js";
import type { Context } from "./context.js";
import { staysOpenEnded } from "./open-ends.js";
import { printThenBody } from "./statements.js";

/** `if`, each `elsif`, `else` and `end`, on lines of their own. */
export function printBranches(node: If, context: Context): Doc {
  const parts: Doc[] = [];
  let branch: If | Else | null = node;
  for (; branch?.kind === "if"; branch = branch.else) {
    const { keyword, condition, body } = branch;
    parts.push(
      branch.form === "ternary"
        ? ["if ", align("if ".length, context.print(condition))]
        : printHeader(keyword, condition, context),
      printThenBody(body, condition.end, staysOpenEnded(condition, context.text), context),
      hardline,
    );
  }
  if (branch) parts.push(context.print(branch), hardline);
  return [parts, "end"];
}

/** A keyword and its expression, which breaks into a column after it. */
export function printHeader(keyword: Token, expression: Node, context: Context): Doc {
  const comments = context.comments.leading(keyword.end, expression.start);
  // An operand on the next line, indented once more, then lines up with the first.
  const column = keyword.text === "elsif" ? 4 : keyword.text.length + 1;
  return [`${keyword.text} `, align(column, [comments, context.print(expression)])];
}
