import type { ParsedSource } from "../format/source.js";
import { findDisputes } from "../guard/index.js";
import type { Node, Range, Tree } from "../syntax/index.js";
import { contains, findAll, SCOPE_KINDS } from "../syntax/query/index.js";

type Test = (range: Range) => boolean;

const tests = new WeakMap<Tree, Test>();

/**
 * Whether the range is in a method or class body of which Prism reads some statement otherwise than
 * we do, or that we could not read. A rule may then be wrong about any name in it.
 */
export function isInDisputedScope(range: Range, source: ParsedSource): boolean {
  const test = tests.get(source.tree) ?? testFor(source);
  tests.set(source.tree, test);
  return test(range);
}

function testFor({ tree, reading }: ParsedSource): Test {
  const disputes = findDisputes(tree, reading);
  if (disputes.length === 0) return () => false;
  const scopes = findAll(tree.program, SCOPE_KINDS);
  const scopeOf = (range: Range): Node =>
    scopes.findLast((scope) => contains(scope, range)) ?? tree.program;
  const disputed = new Set(disputes.map(scopeOf));
  return (range) =>
    disputed.has(scopeOf(range)) || disputes.some((dispute) => contains(range, dispute));
}
