import { defineRule, isTarget } from "../../src/lint/index.js";

const MESSAGE = "Choose another name than `it`.";

export default defineRule({
  name: "Style/ItAssignment",
  tier: "gate",
  why: "From Ruby 3.4 on, `it` is a block's first argument. A variable of that name hides it.",
  bad: "it = items.first",
  good: "item = items.first",
  nodes: {
    variableTarget(node, { report }) {
      if (node.name.text !== "it" || !isTarget(node) || node.parent?.kind === "capturePattern") {
        return;
      }
      report(node, MESSAGE);
    },
    parameter({ name, form }, { report }) {
      if (name?.text === "it" && form !== "blockLocal") report(name, MESSAGE);
    },
  },
});
