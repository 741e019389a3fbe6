import {
  findAncestor,
  hasClauses,
  isKind,
  isValueUsed,
  lastStatement,
} from "../../../src/lint/index.js";
import type { Node } from "../../../src/syntax/index.js";

/** A statement whose value plainly goes nowhere. The cops take the end of a `rescue` as used. */
export function isDiscarded(node: Node): boolean {
  if (isValueUsed(node)) return false;
  const stop = findAncestor(node, (outer, child) =>
    outer.kind === "body" ? lastStatement(outer) !== child : !passesValueOn(outer),
  );
  return isKind(stop, ["body", "program", "while", "for"]);
}

function passesValueOn(node: Node): boolean {
  if (node.kind === "begin") return !hasClauses(node);
  return isKind(node, ["parentheses", "if", "case", "when", "else"]);
}
