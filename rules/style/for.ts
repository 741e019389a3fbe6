import {
  defineRule,
  findNode,
  isKind,
  isSafeNavigation,
  operandText,
  replace,
  span,
} from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";

export default defineRule({
  name: "Style/For",
  tier: "gate",
  fix: "unsafe",
  why: "`for` calls `each` anyway, and leaks its variables into the code after it.",
  bad: "for user in users\n  notify user\nend",
  good: "users.each { |user| notify user }",
  differs:
    "There is no fix unless the loop's variables are locals. The fix keeps a trailing comma after them, and puts parentheses around any collection that needs them.",
  fixSafety:
    "The fix is always unsafe: the loop's variables, and those first set in its body, are no longer there after it.",
  nodes: {
    for(node, { report, text, tree }) {
      const { keyword, target, collection, doKeyword } = node;
      const each = `${operandText(collection, "primary", tree)}${isSafeNavigation(collection) ? "&." : "."}each`;
      const edit = replace(span(keyword, doKeyword ?? collection), `${each} do |${text(target)}|`);
      report(node, "Use `each`.", findNode(target, cannotBeParameter) ? null : edit);
    },
  },
});

function cannotBeParameter(node: Node): boolean {
  return node.kind === "variableTarget"
    ? node.form !== "local"
    : !isKind(node, ["targets", "splat"]);
}
