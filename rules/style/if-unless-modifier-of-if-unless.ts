import { defineRule, soleStatement } from "../../src/lint/index.js";
import { toBlockForm } from "./shared/modifier-form.js";

export default defineRule({
  name: "Style/IfUnlessModifierOfIfUnless",
  tier: "gate",
  fix: "safe",
  why: "A condition that trails another conditional is tested first but read last.",
  bad: "paid? ? ship : remind if open?",
  good: "if open?\n  paid? ? ship : remind\nend",
  differs:
    "There is no fix when the two halves share a new local, or when a heredoc starts on its last line.",
  fixSafety: "The conditions run in the same order, so the fix assumes nothing.",
  nodes: {
    if(node, { report, tree }) {
      if (node.form !== "modifier" || soleStatement(node)?.kind !== "if") return;
      const { keyword } = node;
      report(
        keyword,
        `Put this \`${keyword.text}\` above the conditional that it guards.`,
        toBlockForm(node, tree),
      );
    },
  },
});
