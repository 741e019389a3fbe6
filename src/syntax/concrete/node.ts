import { GrammarError } from "../errors.js";
import type { Range } from "../nodes/index.js";
import { firstIndex } from "../query/ranges.js";

/** A plain copy of a tree-sitter node. Only conversion and repairs ever see one. */
export interface Concrete extends Range {
  /** The grammar's name for it, or `TOKEN`. */
  type: string;
  /** Its role in its parent, or "". */
  field: string;
  children: Concrete[];
}

/** Comments and heredoc bodies can turn up anywhere in tree-sitter's tree, so they are kept apart. */
export interface ConcreteTree {
  root: Concrete;
  comments: Concrete[];
  heredocOpeners: Concrete[];
  heredocBodies: Concrete[];
  /** Where the first error is; null if there is none. */
  errorAt: number | null;
}

/** The type of every keyword, operator and delimiter. */
export const TOKEN = "token";

export function optionalField(node: Concrete, name: string): Concrete | null {
  for (const child of node.children) if (child.field === name) return child;
  return null;
}

export function field(node: Concrete, name: string): Concrete {
  return optionalField(node, name) ?? unexpected(node);
}

export function childAt(node: Concrete, index: number): Concrete {
  return node.children.at(index) ?? unexpected(node);
}

export function childOfType(node: Concrete, type: string): Concrete | null {
  for (const child of node.children) if (child.type === type) return child;
  return null;
}

export function namedChildren(node: Concrete): Concrete[] {
  return node.children.filter((child) => child.type !== TOKEN);
}

export function unexpected(node: Range): never {
  throw new GrammarError(node.start);
}

/** The nodes that hold the character at `offset`, innermost first. */
export function pathTo(tree: ConcreteTree, offset: number): Concrete[] {
  const path: Concrete[] = [];
  let node: Concrete | undefined =
    holding(tree.comments, offset) ?? innermostBody(tree.heredocBodies, offset) ?? tree.root;
  for (; node; node = holding(node.children, offset)) path.push(node);
  return path.reverse();
}

/** How many of the nodes, which are sorted by their starts, start at or before the offset. */
export function countStartedBy(nodes: readonly Concrete[], offset: number): number {
  return firstIndex(nodes, ({ start }) => start > offset);
}

function innermostBody(bodies: readonly Concrete[], offset: number): Concrete | undefined {
  let index = countStartedBy(bodies, offset) - 1;
  while (index >= 0 && (bodies[index]?.end ?? 0) <= offset) index--;
  return bodies[index];
}

function holding(nodes: Concrete[], offset: number): Concrete | undefined {
  const node = nodes[firstIndex(nodes, ({ end }) => end > offset)];
  return node && node.start <= offset ? node : undefined;
}
