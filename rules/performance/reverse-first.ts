import { defineRule, isCall, replace, span } from "../../src/lint/index.js";

export default defineRule({
  name: "Performance/ReverseFirst",
  tier: "gate",
  fix: "safe",
  why: "`reverse.first` copies the whole array to get at its end.",
  bad: "pages.reverse.first(3)",
  good: "pages.last(3).reverse",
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
      report(range, `Use \`${replacement}\`.`, replace(range, replacement));
    },
  },
});
