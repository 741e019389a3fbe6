import type { If, Node, While } from "../src/syntax/index.js";
import {
  dependsOnOrder,
  findNode,
  isAssignment,
  soleStatement,
} from "../src/syntax/query/index.js";
import { hasBareDo } from "./block-delimiters.js";
import { align, group, ifBreak, indent, line, type Doc } from "./builders.js";
import type { Context } from "./context.js";
import { staysOpenEnded } from "./open-ends.js";
import { isOperand, isStatement } from "./positions.js";

/** Whether a block `if` or `while` may become `statement if condition`, should that fit. */
export function canBeModifier(node: If | While, context: Context): boolean {
  const { condition, body } = node;
  const statement = soleStatement(body);
  if (!statement || statement.kind === "verbatim") return false;
  if (node.kind === "if" && (node.else || statement.kind === "if")) return false;
  return (
    (isStatement(node) || isOperand(node)) &&
    !context.comments.has(node.start, node.end) &&
    !staysOpenEnded(statement, context.text) &&
    !staysOpenEnded(condition, context.text) &&
    !findNode(condition, isAssignment) &&
    !dependsOnOrder(condition, statement) &&
    !assignsOverSeveralLines(statement)
  );
}

/**
 * The line breaks in a regexp break no group. With an assignment the modifier would stay, and
 * Style/MultilineIfModifier would turn it back.
 */
function assignsOverSeveralLines(statement: Node): boolean {
  const breaksRegexp = (node: Node): boolean =>
    node.kind === "text" && node.parent?.kind === "regexp" && node.raw.includes("\n");
  return findNode(statement, breaksRegexp) !== null && findNode(statement, isAssignment) !== null;
}

/** A modifier on one line, a block on several. */
export function printModifiable(node: If | While, context: Context): Doc {
  const { keyword, condition, body } = node;
  const stays = node.form === "modifier" && staysModifier(node, context);
  const statement = group(stays ? printModified(node, context) : context.print(body));
  const comments = context.comments.leading(keyword.end, condition.start);
  const test = group([comments, context.print(condition)]);
  const isBelow = comments !== "" && context.held.covers(keyword.end, keyword.end);
  const modifier = [statement, ` ${keyword.text} `, isBelow ? indent(test) : test];
  if (stays) return modifier;

  const block = [
    `${keyword.text} `,
    align(keyword.text.length + 1, test),
    indent([line, statement]),
    line,
    "end",
  ];
  return group(ifBreak(block, isStatement(node) ? modifier : ["(", modifier, ")"]));
}

/** A modifier with an assignment in its statement never becomes a block, however long. */
function staysModifier(node: If | While, { comments, held, text }: Context): boolean {
  const { body, keyword, condition } = node;
  if (node.kind === "while" && (node.postTest || hasBareDo(condition))) return true;

  const wouldSwapComments = comments.has(body.start, body.end) && comments.has(body.end, node.end);
  return (
    wouldSwapComments ||
    held.covers(keyword.end, keyword.end) ||
    held.covers(condition.end, condition.end) ||
    staysOpenEnded(condition, text) ||
    findNode(body, isAssignment) !== null ||
    dependsOnOrder(body, condition)
  );
}

/** `a rescue b while c` keeps both modifiers: `begin … end while c` would run before it tests. */
function printModified({ kind, body }: If | While, context: Context): Doc {
  const statement = soleStatement(body);
  if (kind === "if" || statement?.kind !== "rescueModifier") return context.print(body);
  return [context.print(statement.value), " rescue ", context.print(statement.fallback)];
}
