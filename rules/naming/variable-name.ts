import { defineRule, onNodes } from "../../src/lint/index.js";
import { isPatternTarget } from "../../src/syntax/query/flow/index.js";
import { isSnakeCase } from "./shared/snake-case.js";

export default defineRule({
  name: "Naming/VariableName",
  tier: "gate",
  why: "Variables and parameters are named in snake_case.",
  bad: "totalPrice = 0",
  good: "total_price = 0",
  nodes: onNodes(["local", "variableTarget", "parameter"], (node, { report }) => {
    const { name } = node;
    if (!name || isSnakeCase(name.text)) return;
    if (node.kind === "parameter" && node.form === "blockLocal") return;
    if (node.kind === "variableTarget" && (node.form === "global" || isPatternTarget(node))) return;
    report(name, `Write \`${name.text}\` in snake_case.`);
  }),
});
