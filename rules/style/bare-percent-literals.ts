import { defineRule, replace } from "../../src/lint/index.js";

export default defineRule({
  name: "Style/BarePercentLiterals",
  tier: "gate",
  fix: "safe",
  why: "`%()` and `%Q()` are the same thing, so the `Q` is noise.",
  bad: '%Q(<a href="#{url}">)',
  good: '%(<a href="#{url}">)',
  fixSafety: "Both spellings are the same literal, so the fix assumes nothing.",
  nodes: {
    string({ open }, { report }) {
      if (!open?.text.startsWith("%Q")) return;
      // `%=` and a `%` before a space are operators.
      const fix = /[=\s]/.test(open.text) ? null : replace(open, `%${open.text.slice(2)}`);
      report(open, "Drop the `Q`.", fix);
    },
  },
});
