import { defineRule, replace } from "../../src/lint/index.js";

const QUOTED_WORD = /^:["'][A-Za-z_]\w*["']$/;

export default defineRule({
  name: "Style/SymbolLiteral",
  tier: "gate",
  fix: "safe",
  why: "A symbol that is a plain word needs no quotes.",
  bad: 'status = :"draft"',
  good: "status = :draft",
  fixSafety: "Both spellings are the same symbol, so the fix assumes nothing.",
  nodes: {
    symbol(node, { report, text }) {
      if (node.form !== "quoted" || !QUOTED_WORD.test(text(node))) return;
      const bare = `:${text(node).slice(2, -1)}`;
      report(node, `Write \`${bare}\`.`, replace(node, bare));
    },
  },
});
