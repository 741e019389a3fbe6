import {
  isPlainStatement,
  isValueUsed,
  ownerOf,
  removeStatement,
  replace,
  span,
  textOf,
  type Edit,
} from "../../../src/lint/index.js";
import type { Node, Tree } from "../../../src/syntax/index.js";

/** Takes an expression out of the code. Where something has to stand in its place, `nil` does. */
export function discard(node: Node, tree: Tree): Edit[] {
  const owner = ownerOf(node);
  if (!isPlainStatement(node) || isValueUsed(node)) {
    const isGuarded = owner?.kind === "if" && owner.form === "modifier" && owner.condition !== node;
    if (!isGuarded) return [replace(node, "nil")];
    return [replace(owner, `${textOf(span(owner.keyword, owner.condition), tree)}\nend`)];
  }
  return removeStatement(node, tree);
}
