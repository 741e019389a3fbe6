import {
  defineRule,
  heredocsIn,
  insertBefore,
  replace,
  soleStatement,
} from "../../src/lint/index.js";
import { dependsOnOrder } from "./local-order.js";

export default defineRule({
  name: "Style/IfUnlessModifierOfIfUnless",
  tier: "gate",
  fix: "safe",
  why: "A condition that trails another conditional is tested first but read last.",
  bad: "paid? ? ship : remind if open?",
  good: "if open?\n  paid? ? ship : remind\nend",
  differs:
    "There is no fix when the two halves share a new local, or when a heredoc starts in either.",
  nodes: {
    if(node, { report, text, tree }) {
      if (node.form !== "modifier" || soleStatement(node)?.kind !== "if") return;
      const { keyword, condition, body } = node;
      const edits = [
        insertBefore(body, `${keyword.text} ${text(condition)}\n`),
        replace({ start: body.end, end: node.end }, "\nend"),
      ];
      const canMove = !dependsOnOrder(body, condition) && heredocsIn(node, tree).length === 0;
      report(
        keyword,
        `Put this \`${keyword.text}\` above the conditional that it guards.`,
        canMove ? edits : null,
      );
    },
  },
});
