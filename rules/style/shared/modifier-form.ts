import {
  dependsOnOrder,
  heredocsIn,
  insertBefore,
  replace,
  textOf,
  type Edit,
} from "../../../src/lint/index.js";
import type { If, Tree } from "../../../src/syntax/index.js";

/** `a if b` becomes `if b`, `a` and `end`. Null when a heredoc's lines come after it, or a local would change hands. */
export function toBlockForm(node: If, tree: Tree): Edit[] | null {
  const { keyword, condition, body } = node;
  if (heredocsIn(node, tree).some(({ terminator }) => terminator.end > body.end)) return null;
  if (dependsOnOrder(body, condition)) return null;
  return [
    insertBefore(body, `${keyword.text} ${textOf(condition, tree)}\n`),
    replace({ start: body.end, end: node.end }, "\nend"),
  ];
}
