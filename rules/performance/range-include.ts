import { defineRule, onCalls, replace, soleStatement } from "../../src/lint/index.js";

export default defineRule({
  name: "Performance/RangeInclude",
  tier: "gate",
  fix: "unsafe",
  why: "`include?` may walk through a whole range; `cover?` only looks at its two ends.",
  bad: "(opening..closing).include?(today)",
  good: "(opening..closing).cover?(today)",
  fixSafety:
    'Always unsafe: for strings, `cover?` also accepts what merely sorts between the ends, as `"bb"` does in `"a".."z"`.',
  calls: onCalls(["include?", "member?"], ({ receiver, name }, { report }) => {
    if (receiver?.kind !== "parentheses" || soleStatement(receiver)?.kind !== "range") return;
    report(name, "Use `cover?`.", replace(name, "cover?"));
  }),
});
