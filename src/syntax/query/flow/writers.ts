import type { Call, Node, Range, VariableTarget } from "../../index.js";
import { lastStatement, withoutParentheses } from "../bodies.js";
import { isCall } from "../calls.js";
import { ASSIGNMENT_KINDS, isKind } from "../kinds.js";
import { isInterpolated } from "../literals.js";

const WRITER_KINDS = [...ASSIGNMENT_KINDS, "for", "rescue"] as const;

/** Where the name stands in a declaration or write; for a named group, the whole regexp. */
export function nameRangeOf(node: Node): Range {
  if (node.kind === "call") return node.receiver ?? node;
  return isKind(node, ["parameter", "variableTarget"]) ? (node.name ?? node) : node;
}

/** What writes to the target: an assignment, `for`, `rescue`, or a pattern or part of one. */
export function writerOf(target: Node): Node {
  if (target.kind === "call") return target;
  let { parent } = target;
  while (isKind(parent, ["targets", "splat"])) parent = parent.parent;
  return parent ?? target;
}

export function isPatternTarget(target: VariableTarget): boolean {
  return !isKind(writerOf(target), WRITER_KINDS);
}

/** `/(?<year>\d+)/ =~ text`: a plain regexp on the left assigns each of its named groups, if any. */
export function bindsNamedGroups(node: Node): boolean {
  if (!isCall(node, "=~") || node.form !== "binary") return false;
  const regexp = withoutParentheses(node.receiver);
  return regexp?.kind === "regexp" && !isInterpolated(regexp);
}

export function namesBoundBy({ receiver }: Call): string[] {
  const regexp = receiver?.kind === "parentheses" ? lastStatement(receiver) : receiver;
  return regexp?.kind === "regexp" ? regexp.captures.map(({ name }) => name) : [];
}
