import { defineRule, findAll, isInterpolated, isKind, NUMBER_KINDS } from "../../src/lint/index.js";
import type { Call, Node, Tree } from "../../src/syntax/index.js";
import { countPlainCaptures } from "../../src/syntax/query/regexp/index.js";

const MATCHERS = new Set(
  `=~ === match grep gsub gsub! sub sub! [] slice slice! index rindex scan partition rpartition
  start_with? end_with?`.split(/\s+/),
);

/** A node to visit, or the patterns of a match that has just run. */
type Step = Node | { matched: readonly Node[] };

export default defineRule({
  name: "Lint/OutOfRangeRegexpRef",
  tier: "gate",
  why: "`$2` is always nil after a regexp with only one group.",
  bad: "puts $2 if line =~ /(\\w+):/",
  good: "puts $1 if line =~ /(\\w+):/",
  nodes: {
    backReference(reference, { analyze, report }) {
      const number = Number(reference.name.text.slice(1));
      const groups = number > 0 ? analyze(countGroupsInReach).get(reference) : undefined;
      if (groups === undefined || number <= groups) return;
      report(reference, `The last regexp has no group ${number}, so this is nil.`);
    },
  },
});

/** For each reference, the groups of the last regexp that ran before it, where that is known. */
function countGroupsInReach(tree: Tree): Map<Node, number> {
  const counts = new Map<Node, number>();
  let groups: number | null = 0;
  const pending: Step[] = [tree.program];
  for (let step = pending.pop(); step; step = pending.pop()) {
    if ("matched" in step) groups = mostGroups(step.matched, tree);
    else if (step.kind === "backReference" && groups !== null) counts.set(step, groups);
    else for (const next of stepsOf(step).toReversed()) pending.push(next);
  }
  return counts;
}

/** The children in the order they run, with a mark where a match takes place. */
function stepsOf(node: Node): readonly Step[] {
  switch (node.kind) {
    case "if":
    case "while":
      return node.form === "modifier" ? [node.condition, node.body] : node.children;
    case "when":
      return [{ matched: node.conditions }, ...node.children];
    case "in":
      return [{ matched: findAll(node.pattern, ["regexp"]) }, ...node.children];
    case "call": {
      const operand = matchOperand(node);
      if (!operand) return node.children;
      const operands = node.children.filter((child) => child !== node.block);
      return [...operands, { matched: [operand] }, ...(node.block ? [node.block] : [])];
    }
    default:
      return node.children;
  }
}

/** The regexp that the call matches with, or else the call; null if it leaves `$~` alone. */
function matchOperand(call: Call): Node | null {
  const {
    method,
    receiver,
    arguments: [first],
  } = call;
  if (!MATCHERS.has(method)) return null;
  if (first?.kind === "regexp") return first;
  if (receiver?.kind === "regexp") return receiver;
  return isKind(first, [...NUMBER_KINDS, "symbol"]) ? null : call;
}

function mostGroups(patterns: readonly Node[], tree: Tree): number | null {
  const counts = patterns.flatMap((pattern) => {
    if (pattern.kind !== "regexp" || isInterpolated(pattern)) return [];
    const [named, numbered] = [pattern.namedGroups.length, countPlainCaptures(pattern, tree)];
    return named || numbered;
  });
  return counts.length > 0 ? Math.max(...counts) : null;
}
