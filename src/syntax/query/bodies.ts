import type { Body, Clauses, Node } from "../index.js";
import { firstIndex } from "./ranges.js";

/** A body, or anything that has one: a block, def, branch, loop or pair of parentheses. */
type Bodied = Body | { body: Body };

export function statementsOf(owner: Bodied | null | undefined): readonly Node[] {
  if (!owner) return [];
  return "statements" in owner ? owner.statements : owner.body.statements;
}

/** Null when there are more, or none, or the body has a `rescue` or `ensure` beside it. */
export function soleStatement(owner: Bodied | Clauses | null | undefined): Node | null {
  if (owner && "rescues" in owner && hasClauses(owner)) return null;
  const statements = statementsOf(owner);
  return statements.length === 1 ? (statements[0] ?? null) : null;
}

export function lastStatement(owner: Bodied | null | undefined): Node | null {
  return statementsOf(owner).at(-1) ?? null;
}

export function hasClauses(owner: Clauses): boolean {
  return owner.rescues.length > 0 || owner.else !== null || owner.ensure !== null;
}

export function previousStatement(node: Node): Node | null {
  return statementAt(node, -1);
}

export function nextStatement(node: Node): Node | null {
  return statementAt(node, 1);
}

function statementAt(node: Node, distance: number): Node | null {
  if (node.parent?.kind !== "body") return null;
  const { statements } = node.parent;
  return statements[firstIndex(statements, ({ start }) => start >= node.start) + distance] ?? null;
}

/** `a` for `((a))`. Parentheses around several statements, or none, stay. */
export function withoutParentheses(node: Node): Node;
export function withoutParentheses(node: Node | null | undefined): Node | null;
export function withoutParentheses(node: Node | null | undefined): Node | null {
  let inner = node ?? null;
  while (inner?.kind === "parentheses") {
    const statement = soleStatement(inner);
    if (!statement) break;
    inner = statement;
  }
  return inner;
}

/** The reverse of `withoutParentheses`: `((a))` for the `a` in it; else the node itself. */
export function withParentheses(node: Node): Node {
  let outer = node;
  for (;;) {
    const owner = outer.parent?.parent;
    if (owner?.kind !== "parentheses" || soleStatement(owner) !== outer) return outer;
    outer = owner;
  }
}

/** A def, block or class with neither statements nor clauses. */
export function isEmpty(owner: Clauses): boolean {
  return owner.body.statements.length === 0 && !hasClauses(owner);
}

/** Whether `child` is code that the node rescues, or one of the clauses that go with that. */
export function isRescued(node: Node, child: Node): boolean {
  if (node.kind === "rescueModifier") return true;
  return "rescues" in node && node.rescues.length > 0 && child !== node.ensure;
}

/** A branch or handler that has no `end` of its own. */
export function isClause(node: Node): boolean {
  switch (node.kind) {
    case "else":
    case "ensure":
    case "in":
    case "rescue":
    case "when":
      return true;
    default:
      return node.kind === "if" && node.form === "elsif";
  }
}
