import {
  defineRule,
  dependsOnOrder,
  findAncestor,
  findNode,
  isAssignment,
  isSingleLine,
} from "../../src/lint/index.js";
import type { Node, Tree } from "../../src/syntax/index.js";
import { toBlockForm } from "./shared/modifier-form.js";

export default defineRule({
  name: "Style/MultilineIfModifier",
  tier: "gate",
  fix: "safe",
  why: "A condition at the end of several lines is easy to miss.",
  bad: "totals = {\n  net: net\n} if paid?",
  good: "if paid?\n  totals = {\n    net: net\n  }\nend",
  differs:
    "Only a statement with an assignment in it is reported, since the printer rewrites the others. One that declares a local that its condition reads is accepted, since it has no block form. There is no fix when a heredoc starts on the last line.",
  fixSafety: "The condition still runs before the statement, so the fix assumes nothing.",
  nodes: {
    if(node, { report, tree }) {
      if (!isOffense(node, tree) || findAncestor(node, (outer) => isOffense(outer, tree))) return;
      report(
        node,
        `Put the \`${node.keyword.text}\` above a statement of several lines.`,
        toBlockForm(node, tree),
      );
    },
  },
});

function isOffense(node: Node, tree: Tree): boolean {
  if (node.kind !== "if" || node.form !== "modifier" || isSingleLine(node.body, tree)) return false;
  return findNode(node.body, isAssignment) !== null && !dependsOnOrder(node.body, node.condition);
}
