import {
  defineRule,
  findPair,
  isCall,
  replace,
  soleArgument,
  span,
  withoutBlock,
  type Context,
} from "../../src/lint/index.js";
import type { Call, Node, Range } from "../../src/syntax/index.js";

export default defineRule({
  name: "Rails/FindById",
  tier: "named",
  plugin: "standard-rails",
  fix: "unsafe",
  why: "`find` is the usual way to fetch a record by its primary key, and to raise if there is none.",
  bad: "Order.find_by!(id: params[:id])",
  good: "Order.find(params[:id])",
  fixSafety:
    "The fix is always unsafe: `find` returns several records for an array, goes by the primary key even if that is not `id`, and raises with another message.",
  calls: {
    "take!"(take, context) {
      const where = take.receiver;
      if (take.arguments.length > 0 || !isCall(where, "where", { block: false })) return;
      reportLookup(span(where.name, withoutBlock(take)), idIn(where), context);
    },
    "find_by!"(call, context) {
      reportLookup(span(call.name, withoutBlock(call)), idIn(call), context);
    },
    "find_by_id!"(call, context) {
      reportLookup(span(call.name, withoutBlock(call)), soleArgument(call), context);
    },
  },
});

/** The `5` of `where(id: 5)`, if that is the only condition. */
function idIn(call: Call): Node | null {
  const conditions = soleArgument(call);
  if (conditions?.kind !== "hash" || conditions.elements.length > 1) return null;
  return findPair(conditions, "id")?.value ?? null;
}

function reportLookup(range: Range, id: Node | null, { report, text }: Context): void {
  if (id) report(range, "Use `find`.", replace(range, `find(${text(id)})`));
}
