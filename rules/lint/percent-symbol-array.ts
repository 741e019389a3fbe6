import { defineRule, isInterpolated, replace } from "../../src/lint/index.js";

export default defineRule({
  name: "Lint/PercentSymbolArray",
  tier: "gate",
  fix: "unsafe",
  why: "In `%i[]`, colons and commas become part of the symbols.",
  bad: "%i[:draft, :sent]",
  good: "%i[draft sent]",
  differs: "The fix leaves a symbol that is all punctuation alone.",
  fixSafety:
    "Always unsafe: the fix changes the symbols, which other code may spell with their punctuation.",
  nodes: {
    array(array, { report, text }) {
      if (array.form !== "symbols") return;
      const edits = array.elements.flatMap((symbol) => {
        const word = text(symbol);
        const name = word.replace(/^:|,$/g, "");
        const isStray = name !== word && /[\p{L}\p{N}]/u.test(word) && !isInterpolated(symbol);
        return isStray ? replace(symbol, name) : [];
      });
      if (edits.length > 0) report(array, "Leave colons and commas out of `%i`.", edits);
    },
  },
});
