import { defineRule } from "../../src/lint/index.js";

export default defineRule({
  name: "Style/BeginBlock",
  tier: "gate",
  why: "A `BEGIN` block runs before the code above it, so the file no longer reads from the top down.",
  bad: "BEGIN { load_settings }",
  good: "load_settings",
  nodes: {
    hook({ keyword }, { report }) {
      if (keyword.text === "BEGIN") report(keyword, "Move this code to the top of the file.");
    },
  },
});
