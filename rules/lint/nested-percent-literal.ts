import { defineRule, isInterpolated } from "../../src/lint/index.js";

const OPENER = /^%[qQwWiIrsx%]?\W/;
const BRACKETED_OPENER = /^%[qQwWiIrsx][([{<]/;

export default defineRule({
  name: "Lint/NestedPercentLiteral",
  tier: "gate",
  why: "Percent literals do not nest. The inner one is split into plain words, with its brackets in them.",
  bad: "%i[name %i[street city]]",
  good: "[:name, %i[street city]]",
  differs:
    'The printer turns `["%-d", "%{name}"]` into `%w[%-d %{name}]`. So in `%w`, only a word that starts with `%`, a literal\'s letter and a bracket is reported.',
  nodes: {
    array(array, { report, text }) {
      if (array.form !== "words" && array.form !== "symbols") return;
      const opener = array.open?.text.startsWith("%w") ? BRACKETED_OPENER : OPENER;
      if (!array.elements.some((word) => opener.test(text(word)) && !isInterpolated(word))) return;
      report(array, "A percent literal inside this one is read as plain words.");
    },
  },
});
