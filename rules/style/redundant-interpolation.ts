import { defineRule, findAncestor, replace, soleStatement, textOf } from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";
import { closedOperand } from "./shared/closed-operand.js";

export default defineRule({
  name: "Style/RedundantInterpolation",
  tier: "gate",
  fix: "unsafe",
  why: "A string that is one interpolation and nothing else only calls `to_s`.",
  bad: 'label = "#{count}"',
  good: "label = count.to_s",
  differs: "The fix adds only the parentheses that are needed. A string in a pattern has no fix.",
  fixSafety:
    "The fix is always unsafe: interpolation makes a new string, and `to_s` returns a string itself, which may be frozen or shared.",
  nodes: {
    interpolation({ parent: string, body }, { report, tree }) {
      if (string?.kind !== "string" || string.form !== "quoted" || string.parts.length > 1) return;
      const sole = soleStatement(body);
      if (string.parent?.kind === "concatenation") return;
      if (
        body.statements.some((each) => each.kind === "patternMatch" && each.operator.text === "=>")
      )
        return;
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
