import {
  COMPARISON_METHODS,
  defineRule,
  findRepeats,
  isCall,
  isStaticLiteral,
  pairsOf,
} from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";

const PURE_OPERATORS = new Set([...COMPARISON_METHODS, "*", "!", "<=>"]);

export default defineRule({
  name: "Lint/DuplicateHashKey",
  tier: "gate",
  why: "When a key appears twice in a hash, the first value is lost.",
  bad: '{ name: "Ada", name: "Grace" }',
  good: '{ name: "Ada", mentor: "Grace" }',
  nodes: {
    hash(hash, { report }) {
      const keys = pairsOf(hash).map(({ key }) => key);
      for (const key of findRepeats(keys.filter(isFixed))) {
        report(key, "This key appears earlier in the hash.");
      }
    },
  },
});

/** `next_id` may give a new key each time. */
function isFixed(key: Node): boolean {
  return key.kind === "constant" || isStaticLiteral(key, isPureOperation);
}

function isPureOperation(node: Node): boolean {
  return node.kind === "logical" || isCall(node, PURE_OPERATORS, { receiver: true });
}
