import {
  chainedCall,
  defineRule,
  hasBlock,
  isCall,
  replace,
  span,
  usesOf,
} from "../../src/lint/index.js";

export default defineRule({
  name: "Performance/RedundantBlockCall",

  tier: "advice",
  fix: "safe",
  rewrites: ["call", "yield"],
  why: "`yield` runs a block faster than `call` does.",
  bad: "def twice(&block)\n  2.times { block.call }\nend",
  good: "def twice\n  2.times { yield }\nend",
  differs: "A block parameter that shadows the method's own is never reported.",
  fixSafety:
    "Without a block, `yield` raises `LocalJumpError` where `call` raised `NoMethodError`. The fix assumes that nothing tells the two apart.",
  nodes: {
    def(def, { report }) {
      const parameter = def.parameters?.elements.at(-1);
      if (parameter?.kind !== "parameter" || parameter.form !== "block") return;
      const uses = usesOf(parameter.variable, def);
      const calls = uses
        .map(chainedCall)
        .filter((call) => isCall(call, "call", { block: false, safeNavigation: false }));
      if (uses.some(({ kind }) => kind === "variableTarget") || calls.some(hasBlock)) return;
      for (const call of calls) {
        const head = call.arguments.length > 0 ? span(call, call.name) : call;
        report(call, "Use `yield`.", replace(head, "yield"));
      }
    },
  },
});
