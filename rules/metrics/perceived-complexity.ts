import { defineRule, type Rule } from "../../src/lint/index.js";
import { onComplexity } from "./shared/complexity.js";

export function withLimit(limit: number): Rule {
  return defineRule({
    name: "Metrics/PerceivedComplexity",
    tier: "advice",
    why: "Each decision in a method is one more thing to keep in mind. This measure counts them as a reader meets them: an `else` adds one and a `when` only a fifth. It should be at most 8.",
    bad: "def ship\n  if paid? && packed? && (home? || shop?) && (van? || bike?) && dry?\n    dispatch\n  else\n    hold\n  end\nend",
    good: "def ship\n  ready? ? dispatch : hold\nend",
    ...onComplexity(({ perceived }, method, { report }) => {
      if (perceived <= limit) return;
      report(method, `This method's perceived complexity is ${perceived}; the limit is ${limit}.`);
    }),
  });
}

export default withLimit(8);
