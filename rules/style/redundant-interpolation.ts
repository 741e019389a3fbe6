import { defineRule, findAncestor, replace, soleStatement, textOf } from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";
import { closedOperand } from "./shared/closed-operand.js";

export default defineRule({
  name: "Style/RedundantInterpolation",
  tier: "gate",
  fix: "unsafe",
  why: "A string that is one interpolation and nothing else only calls `to_s`. The fix is unsafe because `to_s` does not copy a string.",
  bad: 'label = "#{count}"',
  good: "label = count.to_s",
  differs: "The fix adds only the parentheses that are needed. A string in a pattern has no fix.",
  nodes: {
    interpolation({ parent: string, body }, { report, tree }) {
      if (string?.kind !== "string" || string.form !== "quoted" || string.parts.length > 1) return;
      const sole = soleStatement(body);
      if (string.parent?.kind === "concatenation") return;
      if (sole?.kind === "patternMatch" && sole.operator.text === "=>") return;
      const receiver = sole ? closedOperand(sole, "primary", tree) : `(${textOf(body, tree)})`;
      report(
        string,
        "Use `to_s`.",
        isInPattern(string) ? null : replace(string, `${receiver}.to_s`),
      );
    },
  },
});

function isInPattern(node: Node): boolean {
  return (
    findAncestor(node, (outer, child) => "pattern" in outer && outer.pattern === child) !== null
  );
}
