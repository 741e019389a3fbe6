import type { If, Node, While } from "../src/syntax/index.js";
import { align, type Doc, group, ifBreak, indent, line } from "./builders.js";
import type { Context } from "./context.js";
import { containsAssignment, dependsOnOrder } from "./locals.js";
import { isOpenEnded, isStatement, soleStatement } from "./shapes.js";
import { printStatements } from "./statements.js";

/** Whether a block `if` or `while` may become `statement if condition`, should that fit. */
export function canBeModifier(node: If | While, context: Context): boolean {
  const { condition, body } = node;
  const statement = soleStatement(body);
  if (!statement || statement.kind === "verbatim") return false;
  if (node.kind === "if" && (node.else || statement.kind === "if")) return false;
  return (
    !context.comments.has(node.start, node.end) &&
    !isOpenEnded(statement, context.text) &&
    !isOpenEnded(condition, context.text) &&
    !containsAssignment(condition) &&
    !dependsOnOrder(condition, statement)
  );
}

/** A modifier on one line, a block on several. */
export function printModifiable(node: If | While, context: Context): Doc {
  const { keyword, condition, body } = node;
  const statement = group(printStatements(body, context));
  const comments = context.comments.leading(keyword.end, condition.start);
  const test = group([comments, context.print(condition)]);
  const modifier = [statement, ` ${keyword.text} `, test];
  if (node.form === "modifier" && staysModifier(node, context)) return modifier;

  const block = [
    `${keyword.text} `,
    align(keyword.text.length + 1, test),
    indent([line, statement]),
    line,
    "end",
  ];
  return group(ifBreak(block, isStatement(node) ? modifier : ["(", modifier, ")"]));
}

function staysModifier(node: If | While, { comments, text }: Context): boolean {
  const { body, condition } = node;
  if (node.kind === "while" && node.postTest) return true;
  if (node.kind === "while" && expandsToBegin(soleStatement(body))) return false;
  const wouldSwapComments = comments.has(body.start, body.end) && comments.has(body.end, node.end);
  return (
    wouldSwapComments ||
    isOpenEnded(condition, text) ||
    containsAssignment(body) ||
    dependsOnOrder(body, condition)
  );
}

/** `begin … end while x` would run once before it tests. */
function expandsToBegin(statement: Node | undefined): boolean {
  return statement?.kind === "rescueModifier";
}
