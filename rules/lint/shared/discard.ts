import {
  isKind,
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

/** Whether it stands in a list of statements, where there is room for more of them, or none. */
export function isPlainStatement(node: Node): boolean {
  if (node.parent?.kind !== "body") return false;
  const owner = ownerOf(node);
  const outer = owner?.kind === "else" ? owner.parent : owner;
  if (isKind(outer, ["if", "while"])) return outer.form === "block" || outer.form === "elsif";
  if (outer?.kind === "def") return !outer.equals;
  return !isKind(outer, ["parentheses", "interpolation"]);
}
