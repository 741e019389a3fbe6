import {
  assignedValue,
  indentationOf,
  insertBefore,
  isPlainStatement,
  isToolComment,
  wholeLines,
  type Edit,
} from "../../../src/lint/index.js";
import type { Comment, Node, Tree } from "../../../src/syntax/index.js";

/**
 * Copies the comments to the lines above the node, or above the assignment of it. Null where there
 * is no room for them, or a tool reads one by its place.
 */
export function copyAbove(node: Node, comments: readonly Comment[], tree: Tree): Edit | null {
  const statement = node.parent && assignedValue(node.parent) === node ? node.parent : node;
  const indentation = indentationOf(statement, tree);
  const startsLine = wholeLines(statement, tree).start + indentation.length === statement.start;
  if (comments.length === 0 || !startsLine || !isPlainStatement(statement)) return null;
  if (comments.some((comment) => comment.form === "block" || isToolComment(comment))) return null;
  return insertBefore(statement, comments.map(({ text }) => `${text}\n${indentation}`).join(""));
}
