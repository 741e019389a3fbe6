import type { PrismNode } from "../prism/tree.js";
import type { Path, Step, Value } from "./path.js";
import type { Use } from "./regions.js";

/** How two pieces of code part ways, and at what. Without a node, it is in their result. */
export interface Divergence {
  side: "before" | "after";
  node: PrismNode | null;
}

interface Ending {
  path: Path;
  changes: Step[];
  result: Value;
  truth: boolean | null;
}

/**
 * Null when each path has a counterpart on the other side: one that its conditions allow, with the
 * same changes in the same order, the same result, and no read that the old code did not make.
 */
export function findDivergence(before: Path[], after: Path[], use: Use): Divergence | null {
  const [olds, news] = [endingsOf(before, use), endingsOf(after, use)];
  // Reading a variable cannot fail, so it may be read on a path that has no use for it.
  const variables = before.flatMap(({ steps }) =>
    steps.filter(({ effect }) => effect === "variable"),
  );
  const compare = (old: Ending, fresh: Ending): Divergence | null =>
    changeBetween(old, fresh) ??
    readBetween(old, fresh, variables) ??
    resultBetween(old, fresh, use);
  for (const old of olds) {
    const divergence = closest(old, news, (fresh) => compare(old, fresh));
    if (divergence) return divergence;
  }
  for (const fresh of news) {
    const divergence = closest(fresh, olds, (old) => compare(old, fresh));
    if (divergence) return divergence;
  }
  return null;
}

function endingsOf(paths: Path[], use: Use): Ending[] {
  return paths.flatMap((path): Ending[] => {
    const result = path.pop();
    const changes = path.steps.filter(({ effect }) => effect === "change");
    const isOfNoAccount = result.term === null || (use === "dropped" && !path.hasLeft);
    if (isOfNoAccount) return [{ path, changes, result, truth: null }];
    return path.test(result).map(([outcome, truth]) => ({ path: outcome, changes, result, truth }));
  });
}

/** Null if one of the others matches. */
function closest(
  { path }: Ending,
  others: readonly Ending[],
  compare: (other: Ending) => Divergence | null,
): Divergence | null {
  let found: Divergence = { side: "before", node: null };
  for (const other of others) {
    if ([...path.facts].some(([term, truth]) => other.path.facts.get(term) === !truth)) continue;
    const divergence = compare(other);
    if (!divergence) return null;
    if (!found.node) found = divergence;
  }
  return found;
}

function changeBetween(old: Ending, fresh: Ending): Divergence | null {
  const changed = old.changes.find((step, index) => !isSameStep(step, fresh.changes[index]));
  if (changed) return { side: "before", node: changed.node };
  const added = fresh.changes[old.changes.length];
  return added ? { side: "after", node: added.node } : null;
}

function readBetween(old: Ending, fresh: Ending, variables: readonly Step[]): Divergence | null {
  const isNew = (step: Step): boolean => {
    const known = step.effect === "variable" ? variables : old.path.steps;
    return !known.some((other) => isSameStep(other, step));
  };
  const added = fresh.path.steps.find(isNew);
  return added ? { side: "after", node: added.node } : null;
}

function resultBetween(old: Ending, fresh: Ending, use: Use): Divergence | null {
  const differs =
    (old.truth !== null && fresh.truth !== null && old.truth !== fresh.truth) ||
    (use === "read" &&
      isOperand(old.result) &&
      isOperand(fresh.result) &&
      old.result.term !== fresh.result.term);
  return differs ? { side: "before", node: null } : null;
}

/** Whether a query gives `true` or some other truthy value is for its rule to know. */
function isOperand({ term, isNegated }: Value): boolean {
  return term !== null && isNegated === undefined && !["nil", "true", "false"].includes(term);
}

/** What the rewritten code works out is unknown, and may be passed in any number of pieces. */
function isSameStep(one: Step, other: Step | undefined): boolean {
  if (one.name !== other?.name || one.time !== other.time) return false;
  if (one.operands.includes(null) || other.operands.includes(null)) return true;
  return one.operands.join("\n") === other.operands.join("\n");
}
