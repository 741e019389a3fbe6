import {
  defineRule,
  isValueUsed,
  replace,
  soleStatement,
  unsafe,
  withoutBlock,
} from "../../src/lint/index.js";

export default defineRule({
  name: "Style/EachForSimpleLoop",
  tier: "gate",
  fix: "safe",
  rewrites: ["each", "times"],
  why: "When the block ignores the number, `times` says how often it runs without making the reader count.",
  bad: "(1..3).each { knock }",
  good: "3.times { knock }",
  fixSafety:
    "The fix is unsafe where the result may be used, since `each` returns the range and `times` the count.",
  calls: {
    each(call, { report }) {
      const { receiver, block } = call;
      if (receiver?.kind !== "parentheses" || !block || call.arguments.length > 0) return;
      if (block.implicit || block.parameters?.children.length) return;
      const range = soleStatement(receiver);
      if (
        range?.kind !== "range" ||
        range.left?.kind !== "integer" ||
        range.right?.kind !== "integer"
      ) {
        return;
      }
      const count = range.right.value - range.left.value + (range.operator.text === ".." ? 1 : 0);
      // `each` returns the range, and `times` the count.
      const fix = unsafe(replace(withoutBlock(call), `${count}.times`), isValueUsed(call));
      report(withoutBlock(call), "Use `times`.", Number.isSafeInteger(count) ? fix : null);
    },
  },
});
