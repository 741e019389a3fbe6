import { defineRule, enclosing, replace } from "../../src/lint/index.js";

/** Longer ones, such as `?\C-a`, read better as they are. */
const PLAIN_CHARACTER = /^\?\\?.$/u;

export default defineRule({
  name: "Style/CharacterLiteral",
  tier: "gate",
  fix: "safe",
  why: "`?a` is only an obscure way to write a string of one character.",
  bad: "path.split(?/)",
  good: 'path.split("/")',
  fixSafety: "Both spellings make the same string, so the fix assumes nothing.",
  nodes: {
    string(node, { report, text }) {
      if (node.form !== "character" || !PLAIN_CHARACTER.test(text(node))) return;
      if (enclosing(node, ["regexp"])) return;
      const character = text(node).slice(1);
      const quote = character === '"' ? "'" : '"';
      report(node, "Use a string in quotes.", replace(node, `${quote}${character}${quote}`));
    },
  },
});
