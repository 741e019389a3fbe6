import {
  chainedCall,
  chainRoot,
  defineRule,
  findAll,
  findPair,
  isCall,
  isSafeNavigation,
  isSymbol,
  literalText,
  onCalls,
  pairsOf,
  remove,
  removeElement,
  replace,
  soleArgument,
  span,
  withoutBlock,
  type Correction,
} from "../../src/lint/index.js";
import type { Call, Pair } from "../../src/syntax/index.js";
import { copParentCall } from "./shared/cop-calls.js";

export default defineRule({
  name: "Rails/WhereMissing",
  tier: "named",
  plugin: "standard-rails",
  requires: { railties: ">= 6.1" },
  fix: "unsafe",
  why: "`where.missing` finds the records that lack an association, without naming its table and key.",
  bad: "Order.left_joins(:invoice).where(invoices: { id: nil })",
  good: "Order.where.missing(:invoice)",
  fixSafety:
    "The fix is always unsafe: `missing` takes the table and the key from the association, which may name others, and the conditions can change their order.",
  differs: "There is no fix for a join of several associations, or a `where` in another chain.",
  calls: onCalls(["left_joins", "left_outer_joins"], (join, { report }) => {
    const [first] = join.arguments;
    const association = isSymbol(first) ? literalText(first) : null;
    if (association === null || isSafeNavigation(join)) return;
    const query = queryOf(join);
    for (const where of findAll(query, ["call"], (node) => node === query.block)) {
      const condition = missingIdCondition(where);
      if (!condition || queryOf(where) !== query) continue;
      if (![association, `${association}s`].includes(literalText(condition.key) ?? "")) continue;
      const message = `Use \`where.missing(:${association})\`.`;
      return report(span(join.name, withoutBlock(join)), message, rewrite(join, where, condition));
    }
  }),
});

/** The outermost call around this one, short of an `or` or `and`, which holds another query. */
function queryOf(call: Call): Call {
  let query = call;
  for (let outer = copParentCall(query); outer; outer = copParentCall(query)) {
    if (outer.method === "or" || outer.method === "and") break;
    query = outer;
  }
  return query;
}

/** The first `invoices: { id: nil }` of a `where`. */
function missingIdCondition(call: Call): Pair | null {
  const conditions = isCall(call, "where", { safeNavigation: false }) ? soleArgument(call) : null;
  if (conditions?.kind !== "hash") return null;
  // The cop fails on a lone condition without parentheses, and so reports nothing.
  if (!call.open && conditions.elements.length === 1) return null;
  const isMissingId = ({ key, value }: Pair): boolean =>
    isSymbol(key) && value.children.length === 1 && findPair(value, "id")?.value.kind === "nil";
  return pairsOf(conditions).find(isMissingId) ?? null;
}

function rewrite(join: Call, where: Call, condition: Pair): Correction {
  if (join.arguments.length > 1 || where.block || chainRoot(join) !== chainRoot(where)) return null;
  const rename = replace(join.name, "where.missing");
  const conditions = condition.parent?.children ?? [];
  if (conditions.length > 1) return [rename, removeElement(condition, conditions)];
  if (where.receiver) return [rename, remove({ start: where.receiver.end, end: where.end })];
  const next = chainedCall(where);
  return next && [rename, remove({ start: where.start, end: next.name.start })];
}
