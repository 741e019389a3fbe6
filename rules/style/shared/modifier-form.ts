import {
  dependsOnOrder,
  heredocsIn,
  insertBefore,
  replace,
  textOf,
  type Edit,
} from "../../../src/lint/index.js";
import type { If, Tree } from "../../../src/syntax/index.js";

/**
 * Turns `a if b` into `if b`, `a` and `end`. Null when a heredoc's body follows, or when putting
 * `b` first would turn a local variable into a method call, or the reverse.
 */
export function toBlockForm(node: If, tree: Tree): Edit[] | null {
  const { keyword, condition, body } = node;
  if (heredocsIn(node, tree).some(({ terminator }) => terminator.end > body.end)) return null;
  if (dependsOnOrder(body, condition)) return null;
  return [
    insertBefore(body, `${keyword.text} ${textOf(condition, tree)}\n`),
    replace({ start: body.end, end: node.end }, "\nend"),
  ];
}
