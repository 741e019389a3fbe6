import {
  walk,
  type Block,
  type Body,
  type Case,
  type CaseIn,
  type Clauses,
  type Def,
  type If,
  type Local,
  type Node,
  type Parameter,
} from "../../syntax/index.js";
import type { Matched } from "./names.js";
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
export function unwrap(node: Node): Node;
export function unwrap(node: Node | null | undefined): Node | null;
export function unwrap(node: Node | null | undefined): Node | null {
  let inner = node ?? null;
  while (inner?.kind === "parentheses") {
    const statement = soleStatement(inner);
    if (!statement) break;
    inner = statement;
  }
  return inner;
}

/** The reverse of `unwrap`: `((a))` for the `a` in it; else the node itself. */
export function withParentheses(node: Node): Node {
  let outer = node;
  for (;;) {
    const owner = outer.parent?.parent;
    if (owner?.kind !== "parentheses" || soleStatement(owner) !== outer) return outer;
    outer = owner;
  }
}

/** The `if` and each of its `elsif`s. */
export function ifChain(node: If): If[] {
  const chain = [node];
  for (let next = node.else; next?.kind === "if"; next = next.else) chain.push(next);
  return chain;
}

/** The body of the closing `else`, past any `elsif`; null when there is none. */
export function elseBody(node: If | Case | CaseIn): Body | null {
  const last = node.kind === "if" ? ifChain(node).at(-1) : node;
  return last?.else?.body ?? null;
}

/** The body of every branch in source order, with that of `else` if there is one. */
export function branchBodies(node: If | Case | CaseIn): Body[] {
  const bodies = (node.kind === "if" ? ifChain(node) : node.branches).map(({ body }) => body);
  const otherwise = elseBody(node);
  return otherwise ? [...bodies, otherwise] : bodies;
}

/** Every parameter, with those inside `(a, b)`, but not the block's locals after `;`. */
export function parametersOf(owner: Def | Block): Parameter[] {
  const flatten = (node: Node): Parameter[] =>
    node.kind === "parameter" ? [node] : node.children.flatMap(flatten);
  return owner.parameters?.elements.flatMap(flatten) ?? [];
}

/**
 * The names by which a block reads its arguments: those of `|a, b|`, or `it`, or `_1` up to the
 * highest in use. Null when a parameter is anything but a plain name.
 */
export function blockParameterNames(block: Block): string[] | null {
  if (block.implicit === "it") return ["it"];
  if (block.implicit === "numbered") {
    return Array.from({ length: highestNumberedParameter(block) }, (_, index) => `_${index + 1}`);
  }
  const { elements = [], trailingComma } = block.parameters ?? {};
  const names = elements.flatMap((element) =>
    element.kind === "parameter" && element.form === "required" ? (element.name?.text ?? []) : [],
  );
  return names.length === elements.length && !trailingComma ? names : null;
}

function highestNumberedParameter(block: Block): number {
  let highest = 0;
  walk(block, (node) => {
    if (node.kind !== "local" || node.variable.declaration !== block) return;
    highest = Math.max(highest, Number(node.name.text.slice(1)));
  });
  return highest;
}

/** A read of the local variable with this name. */
export function isLocal(
  node: Node | null | undefined,
  name: string | null | undefined,
): node is Matched<Local> {
  return node?.kind === "local" && node.name.text === name;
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
