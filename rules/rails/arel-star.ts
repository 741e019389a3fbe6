import {
  defineRule,
  isSafeNavigation,
  isString,
  replace,
  soleArgument,
} from "../../src/lint/index.js";
import { isPlainCall } from "./shared/cop-calls.js";

export default defineRule({
  name: "Rails/ArelStar",
  tier: "named",
  plugin: "standard-rails",
  fix: "unsafe",
  why: 'Arel quotes `"*"` as the name of a column. `Arel.star` stands for all columns.',
  bad: 'Order.arel_table["*"]',
  good: "Order.arel_table[Arel.star]",
  fixSafety:
    "The fix is always unsafe: it changes the SQL, and a constant need not be a table at all.",
  calls: {
    "[]"(call, { report }) {
      const star = soleArgument(call);
      if (star?.kind !== "string" || !isString(star, "*") || isSafeNavigation(call)) return;
      const table = call.receiver;
      if (table?.kind !== "constant" && !isPlainCall(table, "arel_table", { arguments: 0 })) return;
      report(star, "Use `Arel.star` for all columns.", replace(star, "Arel.star"));
    },
  },
});
