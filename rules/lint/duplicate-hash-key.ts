import { defineRule, findRepeats, pairsOf } from "../../src/lint/index.js";
import { copTakesForConstant } from "../shared/cop-quirks.js";

export default defineRule({
  name: "Lint/DuplicateHashKey",
  tier: "gate",
  why: "When a key appears twice in a hash, the first value is lost.",
  bad: '{ name: "Ada", name: "Grace" }',
  good: '{ name: "Ada", mentor: "Grace" }',
  nodes: {
    hash(hash, { report }) {
      if (hash.elements.length < 2) return;
      const keys = pairsOf(hash).map(({ key }) => key);
      for (const key of findRepeats(keys.filter(copTakesForConstant))) {
        report(key, "This key appears earlier in the hash.");
      }
    },
  },
});
