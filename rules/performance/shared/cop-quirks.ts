// These say what the cops report. What a fix may do is for `mayHaveEffect` and `isValueUsed` to say.

import {
  findAncestor,
  hasClauses,
  isKind,
  isStaticLiteral,
  isValueUsed,
  lastStatement,
  VARIABLE_KINDS,
} from "../../../src/lint/index.js";
import type { Node } from "../../../src/syntax/index.js";

const PURE_KINDS = [...VARIABLE_KINDS, "constant", "logical", "defined", "if", "else"] as const;

/** Made of literals, variables and constants. */
export function copTakesForPure(node: Node): boolean {
  return isStaticLiteral(node, (part) => isKind(part, PURE_KINDS));
}

/** A statement whose value plainly goes nowhere. The cops take the end of a `rescue` as used. */
export function copTakesForDiscarded(node: Node): boolean {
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
