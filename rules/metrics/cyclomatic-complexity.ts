import { defineRule, type Rule } from "../../src/lint/index.js";
import { onComplexity } from "./shared/complexity.js";

export function withLimit(limit: number): Rule {
  return defineRule({
    name: "Metrics/CyclomaticComplexity",
    tier: "advice",
    why: "Each condition, loop, `&&`, `||`, `&.` and `rescue` adds a path through a method, and each path needs a test. There should be at most 7.",
    bad: "def ready?\n  paid? && packed? && (home? || shop?) && (van? || bike?) && dry? && open?\nend",
    good: "def ready?\n  paid? && packed? && deliverable?\nend",
    ...onComplexity(({ cyclomatic }, method, { report }) => {
      if (cyclomatic <= limit) return;
      report(
        method,
        `This method's cyclomatic complexity is ${cyclomatic}; the limit is ${limit}.`,
      );
    }),
  });
}

export default withLimit(7);
