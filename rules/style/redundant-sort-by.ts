import { defineRule } from "../../src/lint/index.js";
import { checkIdentityKey } from "./shared/identity-block.js";

export default defineRule({
  name: "Style/RedundantSortBy",
  aliases: ["Performance/RedundantSortBy"],
  tier: "gate",
  fix: "safe",
  why: "Sorting items by themselves is what `sort` does.",
  bad: "names.sort_by { |name| name }",
  good: "names.sort",
  differs: "`{ |x,| x }` is accepted, since it sorts by the first element.",
  calls: { sort_by: checkIdentityKey },
});
