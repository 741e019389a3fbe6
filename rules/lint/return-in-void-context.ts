import {
  catchesReturn,
  COMPARISON_METHODS,
  defineRule,
  enclosing,
  findAncestor,
} from "../../src/lint/index.js";
import type { Def } from "../../src/syntax/index.js";

export default defineRule({
  name: "Lint/ReturnInVoidContext",
  tier: "gate",
  why: "`new` ignores what `initialize` returns, and an assignment ignores what its setter returns.",
  bad: "def initialize(name)\n  return false unless name\n  @name = name\nend",
  good: "def initialize(name)\n  return unless name\n  @name = name\nend",
  nodes: {
    return(node, { report }) {
      const def = node.arguments.length > 0 ? enclosing(node, ["def"]) : null;
      if (!def || !isVoid(def)) return;
      if (findAncestor(node, (outer) => outer !== def && catchesReturn(outer))) return;
      report(node.keyword, `What \`${def.name.text}\` returns is ignored.`);
    },
  },
});

function isVoid({ name: { text }, receiver }: Def): boolean {
  if (text === "initialize") return !receiver;
  return text.endsWith("=") && !COMPARISON_METHODS.has(text);
}
