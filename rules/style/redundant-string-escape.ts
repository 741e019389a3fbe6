import { defineRule, replace } from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";
import { ERB_MARKS } from "./shared/erb-marks.js";

const ESCAPE = /\\(?:(?:(?:c|C-|M-)\\?)+.|.)/gsu;

/** Letters and digits are left alone, since Ruby may give more of them a meaning. */
const ALWAYS_KEPT = /^\\[\p{Alphabetic}\p{Nd}\n\\]/u;

export default defineRule({
  name: "Style/RedundantStringEscape",
  tier: "gate",
  fix: "safe",
  why: "A backslash before a character that has no special meaning only makes a string harder to read.",
  bad: '"It\\\'s done\\."',
  good: '"It\'s done."',
  differs:
    "The backslash in a control character such as `\\C-\\?` is not reported, and no fix lets an interpolation form.",
  fixSafety:
    "Ruby drops such a backslash itself, so the string stays the same and the fix assumes nothing.",
  nodes: {
    text({ raw, start, parent }, { isTemplate, report }) {
      const special = raw.includes("\\") ? specialCharacters(parent) : null;
      if (special === null) return;
      let escapeEnd = -1;
      for (const { 0: escape, index } of raw.matchAll(ESCAPE)) {
        const followsHash = raw[index - 1] === "#" && index !== escapeEnd;
        escapeEnd = index + escape.length;
        const character = escape.slice(1);
        const after = character === "#" ? raw.slice(escapeEnd, escapeEnd + 2) : "";
        if (ALWAYS_KEPT.test(escape) || special.includes(character)) continue;
        if (isTemplate && ERB_MARKS.includes(character)) continue;
        if ((followsHash && "{$@".includes(character)) || /^(?:[{$@]|\\\{)/.test(after)) continue;
        const range = { start: start + index, end: start + escapeEnd };
        // Of the two backslashes in `\#\$a` one must stay.
        const fix = /^\\[$@]/.test(after) ? null : replace(range, character);
        report(range, "This character needs no backslash.", fix);
      }
    },
  },
});

/** What else needs a backslash in this literal; null unless it is a string that resolves escapes. */
function specialCharacters(literal: Node | null): string | null {
  if (literal?.kind === "heredoc")
    return literal.quote === "'" || literal.quote === "`" ? null : " \t";
  if (literal?.kind !== "string") return null;
  const list = literal.form === "word" && literal.parent?.kind === "array" ? literal.parent : null;
  const { open, close } = list ?? literal;
  if (!open || !close || /^(?:'|%[qw])/.test(open.text)) return null;
  return open.text.slice(-1) + close.text + (list ? " \t" : "");
}
