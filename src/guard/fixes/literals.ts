import type { PrismNode } from "../prism/tree.js";
import { nodesIn } from "../program.js";

const LITERALS = new Set(["String", "Symbol", "Integer", "Float", "Rational", "RegularExpression"]);
const FROZEN_OR_NOT = 0b11 << 4;

/** The code on one side of a fix. */
export interface Side {
  roots: readonly PrismNode[];
  text: string;
}

/** A literal that is spelt as it was, but has another value. */
export function findRereadLiteral(before: Side, after: Side): PrismNode | null {
  const meaningOf = ({ type, flags, value }: PrismNode): string =>
    `${type} ${type === "String" ? flags & FROZEN_OR_NOT : ""} ${value}`;
  const meanings = new Set<string>();
  const spellings = new Map<string, PrismNode>();
  for (const [spelling, node] of spelledLiterals(before)) {
    spellings.set(spelling, node);
    meanings.add(`${spelling} ${meaningOf(node)}`);
  }
  for (const [spelling, node] of spelledLiterals(after)) {
    const old = spellings.get(spelling);
    if (old?.type === node.type && !meanings.has(`${spelling} ${meaningOf(node)}`)) return old;
  }
  return null;
}

/** Where a fix changed only the spelling of literals, the first that lost its value. */
export function findRespeltLiteral(before: Side, after: Side): PrismNode | null {
  const [olds, news] = [nodesIn(before.roots), nodesIn(after.roots)];
  const isSameShape =
    olds.length === news.length && olds.every(({ type }, at) => type === news[at]?.type);
  if (!isSameShape) return null;
  // A pattern is kept as source, so `/\-/` and `/-/` differ here though they match alike.
  const inPatterns = new Set(
    [...olds, ...news].flatMap(({ type, children }) =>
      /RegularExpression|MatchLastLine/.test(type) ? children : [],
    ),
  );
  const hasValue = (node: PrismNode): boolean =>
    LITERALS.has(node.type) && node.type !== "RegularExpression" && !inPatterns.has(node);
  const values = new Set(news.filter(hasValue).map(({ value }) => value));
  return olds.find((node) => hasValue(node) && !values.has(node.value)) ?? null;
}

/** Those that have their whole spelling in their range: no heredocs, and no pieces of a string. */
function spelledLiterals({ roots, text }: Side): [string, PrismNode][] {
  const nodes = nodesIn(roots);
  const pieces = new Set(
    nodes.flatMap(({ type, children }) => (type.startsWith("Interpolated") ? children : [])),
  );
  return nodes
    .filter((node) => LITERALS.has(node.type) && !pieces.has(node) && node.reach === node.end)
    .map((node) => [text.slice(node.start, node.end), node]);
}
