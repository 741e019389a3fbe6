import { defineRule, evidentClassOf, isCall, replace, span, unsafe } from "../../src/lint/index.js";

export default defineRule({
  name: "Performance/ReverseFirst",
  tier: "gate",
  fix: "safe",
  rewrites: ["reverse", "first", "last"],
  why: "`reverse.first` copies the whole array to get at its end.",
  bad: "pages.reverse.first(3)",
  good: "pages.last(3).reverse",
  fixSafety:
    "The fix is unsafe unless the receiver is evidently an array. On an Active Record relation, `last` reverses the SQL order, and raises for one such as `Arel.sql(…)` that it cannot reverse.",
  calls: {
    first(call, { report }) {
      const {
        receiver: reverse,
        arguments: [count],
      } = call;
      if (!isCall(reverse, "reverse", { arguments: 0 }) || (count && count.kind !== "integer"))
        return;
      const range = span(reverse.name, call);
      const replacement = count
        ? `last(${count.text})${call.operator?.text ?? "."}reverse`
        : "last";
      const fix = unsafe(replace(range, replacement), evidentClassOf(reverse.receiver) !== "Array");
      report(range, `Use \`${replacement}\`.`, fix);
    },
  },
});
