import { defineRule, isCall, isKind, replace, soleArgument } from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";

const OPERATORS = new Set("+ - * ** / % ^ << >> | &".split(" "));

export default defineRule({
  name: "Style/SelfAssignment",
  tier: "gate",
  fix: "safe",
  why: "`+=` and its kin name the variable once.",
  bad: "@count = @count + 1",
  good: "@count += 1",
  fixSafety:
    "The same operator runs on the same values. `||=` and `&&=` skip an assignment that changes nothing, so the fix assumes that nothing relies on its `FrozenError`.",
  nodes: {
    assignment(node, { report, text }) {
      const { target } = node;
      const [left, operator, right] = operationOf(node.value) ?? [];
      if (
        !isKind(left, ["local", "instanceVariable", "classVariable"]) ||
        left.name.text !== target.name.text
      )
        return;
      if (!operator || !right) return;
      report(
        node,
        `Use \`${operator}=\`.`,
        replace(node, `${text(target)} ${operator}= ${text(right)}`),
      );
    },
  },
});

function operationOf(node: Node): [left: Node, operator: string, right: Node] | null {
  if (node.kind === "logical") return [node.left, node.operator.text, node.right];
  if (!isCall(node, OPERATORS, { receiver: true, block: false, safeNavigation: false }))
    return null;
  const right = soleArgument(node);
  return right && !isKind(right, ["splat", "blockPass"])
    ? [node.receiver, node.method, right]
    : null;
}
