import {
  chainedCall,
  defineRule,
  hasClauses,
  isCommand,
  isSingleLine,
  replace,
} from "../../src/lint/index.js";

export default defineRule({
  name: "Standard/BlockSingleLineBraces",
  tier: "gate",
  // A block around markup takes `do`, on one line too.
  inTemplates: "never",
  fix: "safe",
  why: "A block on one line has braces.",
  bad: "expect do order.save end.to change(Order, :count)",
  good: "expect { order.save }.to change(Order, :count)",
  differs:
    "Only a block before a call with bare arguments is reported, since the printer chooses the delimiters of the others. A block with `_1` or `it` counts too.",
  fixSafety:
    "The block stays with the same call, so the fix assumes nothing. Where braces would bind to an argument, there is no fix.",
  nodes: {
    block(block, { report, tree }) {
      const { form, open, close, parent } = block;
      if (form !== "do" || parent?.kind !== "call") return;
      let next = chainedCall(parent);
      if (!next || !isSingleLine(block, tree)) return;
      while (next && !isCommand(next)) next = chainedCall(next);
      if (!next) return;
      // Braces would go to the last bare argument, and cannot hold a `rescue`.
      const canHaveBraces = !isCommand(parent) && !hasClauses(block);
      report(open, "Use braces.", canHaveBraces ? [replace(open, "{"), replace(close, "}")] : null);
    },
  },
});
