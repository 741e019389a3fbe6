import { listStatements, type Reading } from "../guard/index.js";
import type { Range } from "../syntax/index.js";
import { contains, firstFrom } from "../syntax/query/ranges.js";

/** Each try reads the whole file again, so there are fewer for a long one. */
const MAX_TRIES = 400;
const MAX_CHARACTERS = 5_000_000;

/**
 * A fault is not always reported where it is, so a whole class may be kept as typed for one
 * statement in it. This finds such statements by halving. `result` is what `attempt` gave for
 * `kept`; it gives null when too little is kept.
 */
export function narrow<Result>(
  result: Result,
  kept: readonly Range[],
  reading: Reading,
  attempt: (kept: readonly Range[]) => Result | null,
): Result {
  if (kept.length === 0) return result;
  const statements = listStatements(reading);
  let best = result;
  let triesLeft = Math.min(MAX_TRIES, MAX_CHARACTERS / reading.text.length);
  const suffices = (ranges: Range[]): boolean => {
    const better = triesLeft-- > 0 ? attempt(ranges.toSorted((a, b) => a.start - b.start)) : null;
    best = better ?? best;
    return better !== null;
  };

  /** `others` and `group` suffice together, and `others` alone do not. */
  const leastOf = (group: Range[], others: Range[]): Range[] => {
    const [only] = group;
    if (triesLeft <= 0 || !only) return group;
    if (group.length === 1) {
      const inner = largestWithin(only, statements);
      return inner.length > 0 && suffices([...others, ...inner]) ? leastOf(inner, others) : group;
    }
    const [first, second] = [group.slice(0, group.length >> 1), group.slice(group.length >> 1)];
    if (suffices([...others, ...second])) return leastOf(second, others);
    const needed = leastOf(first, [...others, ...second]);
    const rest = [...others, ...needed];
    return suffices(rest) ? needed : [...needed, ...leastOf(second, rest)];
  };

  const done: Range[] = [];
  for (const [index, range] of kept.entries()) {
    done.push(...leastOf([range], [...done, ...kept.slice(index + 1)]));
  }
  return best;
}

function largestWithin(outer: Range, statements: readonly Range[]): Range[] {
  const from = firstFrom(statements, outer.start);
  const largest: Range[] = [];
  for (const statement of statements.slice(from, firstFrom(statements, outer.end))) {
    const isPart = contains(outer, statement) && !contains(statement, outer);
    if (isPart && statement.start >= (largest.at(-1)?.end ?? 0)) largest.push(statement);
  }
  return largest;
}
