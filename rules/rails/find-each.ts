import {
  defineRule,
  findAll,
  findAncestor,
  isCall,
  isSafeNavigation,
  replace,
} from "../../src/lint/index.js";
import { isPlainCall } from "./shared/cop-calls.js";
import { isModelClass } from "./shared/models.js";

const SCOPES = new Set(
  "all eager_load includes joins left_joins left_outer_joins not or preload references unscoped where".split(
    " ",
  ),
);

/** Batches have their own order and limit, need the primary key, and would outlast a lock. */
const UNBATCHABLE = ["order", "limit", "select", "lock"];

export default defineRule({
  name: "Rails/FindEach",
  tier: "named",
  plugin: "standard-rails",
  fix: "unsafe",
  why: "`each` loads every record at once. `find_each` loads them in batches.",
  bad: "Order.where(paid: true).each(&:ship)",
  good: "Order.where(paid: true).find_each(&:ship)",
  fixSafety:
    "The fix is always unsafe: `find_each` goes by primary key, returns `nil`, and exists only on a relation.",
  calls: {
    each(call, { report }) {
      const scope = call.receiver;
      if (isSafeNavigation(call) || !isPlainCall(scope, SCOPES)) return;
      if (!scope.receiver && !findAncestor(call, isModelClass)) return;
      if (scope.method === "where" && isPlainCall(scope.receiver, "errors")) return;
      const calls = findAll(call, ["call"], (node) => node === call.block);
      if (calls.some((link) => isCall(link, UNBATCHABLE, { safeNavigation: false }))) return;
      report(
        call.name,
        "Use `find_each`, which loads in batches.",
        replace(call.name, "find_each"),
      );
    },
  },
});
