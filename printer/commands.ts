import type { Call, Node } from "../src/syntax/index.js";
import { isCommand } from "../src/syntax/query/index.js";
import { printBlockOf } from "./blocks.js";
import { align, group, type Doc } from "./builders.js";

import type { Context } from "./context.js";
import { printItems } from "./lists.js";
import { isLink } from "./shapes.js";
import { printTernaryArgument } from "./ternaries.js";
import { isBreakableTernary } from "./ternary-forms.js";
import { lastLineWidth } from "./width.js";

/** The arguments of RSpec's `expect(a).to b` are not aligned. */
const MATCHER_METHODS = new Set(["to", "not_to", "to_not"]);

/** A call without parentheses. Its arguments break into a column under the first. */
export function printCommand(node: Call, head: Doc, context: Context): Doc {
  const only = soleArgument(node);
  if (only?.kind === "if" && isBreakableTernary(only) && canGainParentheses(node)) {
    return [head, printTernaryArgument(only, context)];
  }
  const items = printItems(node.arguments, context);
  const column = columnOf(node, head, context);
  const shouldBreak = endsInCommentedHeredoc(node, context);
  return [group([head, " ", align(column, items)], { shouldBreak }), printBlockOf(node, context)];
}

/** In `run a, <<~B # note` the comment counts as the heredoc's, and so breaks the arguments. */
function endsInCommentedHeredoc(node: Call, { comments, text }: Context): boolean {
  if (node.arguments.at(-1)?.kind !== "heredoc" || node.block) return false;
  const statement = node.parent?.kind === "assignment" ? node.parent : node;
  const comment = comments.next(node.end);
  if (statement.parent?.kind !== "body" || comment?.ownLine !== false) return false;
  return /^[ \t;]*$/.test(text.slice(node.end, comment.start));
}

function soleArgument(node: Call): Node | undefined {
  return node.arguments.length === 1 ? node.arguments[0] : undefined;
}

/** With parentheses, a block or a long chain would be laid out anew on the next run. */
function canGainParentheses({ block, receiver }: Call): boolean {
  if (block) return false;
  return !isLink(receiver) || (!receiver.block && !isLink(receiver.receiver));
}

function columnOf(node: Call, head: Doc, context: Context): number {
  // Arguments that are held on one line form no column.
  const [first, ...rest] = node.arguments;
  const last = rest.at(-1);
  if (first && last && context.held.covers(first.end, last.start)) return 0;
  return node.receiver ? columnAfterReceiver(node, head, context) : columnAfterName(node);
}

/** `private def a` indents its body as a plain `def` does. */
function columnAfterName(node: Call): number {
  let only = soleArgument(node);
  while (only?.kind === "call" && isCommand(only) && !only.receiver) only = soleArgument(only);
  return only?.kind === "def" ? 0 : node.name.text.length + 1;
}

function columnAfterReceiver(node: Call, head: Doc, { options }: Context): number {
  if (MATCHER_METHODS.has(node.method)) return 0;
  const limit = Math.floor(options.printWidth / 2);
  const column = lastLineWidth(head, limit) + 1;
  return column > limit ? 0 : column;
}
