import { defineRule, hasClauses, lastStatement, withoutParentheses } from "../../src/lint/index.js";

export default defineRule({
  name: "Betterment/MemoizationWithArguments",
  tier: "advice",
  plugin: "betterlint",
  why: "A memoized method keeps its first result, whatever arguments it is given later.",
  bad: "def rate(currency)\n  @rate ||= fetch_rate(currency)\nend",
  good: "def rate(currency)\n  @rates ||= {}\n  @rates[currency] ||= fetch_rate(currency)\nend",
  nodes: {
    def(def, { report }) {
      const last = withoutParentheses(lastStatement(def));
      if (last?.kind !== "operatorAssignment" || last.operator.text !== "||=") return;
      if (!def.parameters?.elements.length || def.name.text === "initialize" || hasClauses(def))
        return;
      const { target } = last;
      if (target.kind !== "variableTarget" || target.form !== "instance") return;
      report(target, `\`${target.name.text}\` keeps its first value, whatever the arguments.`);
    },
  },
});
