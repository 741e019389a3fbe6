import {
  blockParameterNames,
  findAncestor,
  hasBlock,
  hasClauses,
  isCall,
  isKind,
  isStaticLiteral,
  isValueUsed,
  lastStatement,
  plainArguments,
  soleArgument,
  soleStatement,
  VARIABLE_KINDS,
  type Matched,
  type Names,
} from "../../../src/lint/index.js";
import type { Call, Node } from "../../../src/syntax/index.js";

const PURE_KINDS = [...VARIABLE_KINDS, "constant", "logical", "defined", "if", "else"] as const;

/** Made of literals, variables and constants, so that it can run early or twice. */
export function isPure(node: Node): boolean {
  return isStaticLiteral(node, (part) => isKind(part, PURE_KINDS));
}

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

/** A call of one of `methods` that has a block or a `&block`, and no other argument. */
export function isIteration(node: Node | null, methods: Names): node is Matched<Call> {
  return isCall(node, methods) && hasBlock(node) && plainArguments(node).length === 0;
}

/** The two sides of `<=>` in a block that holds nothing else, and its two parameters' names. */
export function comparisonOf(call: Call): { left: Node; right: Node; names: string[] } | null {
  const comparison = soleStatement(call.block);
  if (!call.block || call.arguments.length > 0) return null;
  if (!isCall(comparison, "<=>", { receiver: true, safeNavigation: false })) return null;
  const names = blockParameterNames(call.block);
  const right = soleArgument(comparison);
  return right && names?.length === 2 ? { left: comparison.receiver, right, names } : null;
}
