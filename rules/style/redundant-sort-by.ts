import { defineRule } from "../../src/lint/index.js";
import { checkIdentityKey } from "./shared/identity-block.js";

export default defineRule({
  name: "Style/RedundantSortBy",
  aliases: ["Performance/RedundantSortBy"],
  tier: "gate",
  fix: "safe",
  rewrites: ["sort_by", "sort"],
  why: "Sorting items by themselves is what `sort` does.",
  bad: "names.sort_by { |name| name }",
  good: "names.sort",
  differs: "`{ |x,| x }` is accepted, since it sorts by the first element.",
  fixSafety:
    "The fix assumes that `sort` is that of `Enumerable`, and not a query method as on a MongoDB cursor, and that `each` yields one value at a time.",
  calls: { sort_by: checkIdentityKey },
});
