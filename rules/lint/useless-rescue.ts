import {
  defineRule,
  findNode,
  isCall,
  isLocal,
  soleStatement,
  span,
  type Context,
} from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";

const MESSAGE = "This `rescue` only raises the exception again.";

export default defineRule({
  name: "Lint/UselessRescue",
  tier: "gate",
  why: "A last `rescue` that only raises again changes nothing.",
  bad: "def sync\n  fetch\nrescue IOError\n  raise\nend",
  good: "def sync\n  fetch\nend",
  nodes: {
    rescue(clause, context) {
      const owner = clause.parent;
      if (!owner || !("rescues" in owner) || owner.rescues.at(-1) !== clause) return;
      const variable = clause.target && context.text(clause.target);
      if (!raisesAgain(soleStatement(clause), variable, context)) return;
      if (owner.ensure && findNode(owner.ensure, (node) => isLocal(node, variable))) return;
      context.report(clause, MESSAGE);
    },
    rescueModifier({ keyword, fallback }, context) {
      if (raisesAgain(fallback, null, context)) context.report(span(keyword, fallback), MESSAGE);
    },
  },
});

function raisesAgain(node: Node | null, variable: string | null, { text }: Context): boolean {
  if (!isCall(node, "raise", { receiver: false, arguments: [0, 1], block: false })) return false;
  return node.arguments.every((raised) => [variable, "$!", "$ERROR_INFO"].includes(text(raised)));
}
