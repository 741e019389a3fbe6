import { defineRule, replace, unsafe } from "../../src/lint/index.js";
import type { RegexpLiteral, Tree } from "../../src/syntax/index.js";
import {
  isInSet,
  parseRegexp,
  patternText,
  type RegexpElement,
} from "../../src/syntax/query/regexp/index.js";
import { gainsMeaning } from "./shared/regexp-pieces.js";

/** These mean something else outside a class, or are more than one character. */
const NEEDS_CLASS = /^(?:[.*+?{}()|$]|\\[b1-9]|\\u\{\s*\w+\s+\w.*)$/;

export default defineRule({
  name: "Style/RedundantRegexpCharacterClass",
  tier: "gate",
  fix: "safe",
  why: "A character class of one element matches just what the element does.",
  bad: "/[\\s]+/",
  good: "/\\s+/",
  fixSafety:
    "The fix changes the regexp's `source`, and assumes that only its matches count. It is unsafe where the character would become an anchor or free space or would join what is before it, and for a space, `-` or `&` when the file reads that `source`.",
  nodes: {
    regexp(regexp, context) {
      const { report, tree } = context;
      if (!patternText(regexp, tree).includes("[")) return;
      for (const set of parseRegexp(regexp, tree)) {
        const [member, second] = set.children;
        if (set.kind !== "set" || set.text.startsWith("[^") || !member || second) continue;
        if (
          (member.kind !== "character" && member.kind !== "escape") ||
          NEEDS_CLASS.test(member.text)
        )
          continue;
        if (regexp.flags.includes("x") && /\s/.test(member.text)) continue;
        const edit = replace(set, member.text === "#" ? "\\#" : member.text);
        const fix = unsafe(
          edit,
          gainsMeaning(member.text, set, regexp, context) ||
            changesMeaning(member, set, regexp, tree),
        );
        report(set, `\`${member.text}\` needs no brackets around it.`, fix);
      }
    },
  },
});

/** Whether the member would become an anchor or free space, or join what is before it. */
function changesMeaning(
  { text }: RegexpElement,
  set: RegexpElement,
  regexp: RegexpLiteral,
  tree: Tree,
): boolean {
  const before = tree.text.slice(regexp.open.end, set.start);
  if (/^\\[ABGKRXZzgk]/.test(text) || (isInSet(set) && /^[-&]$/.test(text))) return true;

  if (/\s/.test(text)) return /\(\?[a-z]*x/.test(before);
  if (/^\\[x\d]/.test(text)) return /\p{AHex}/u.test(tree.text.charAt(set.end));
  return /(?:\\\d+\d|\\x\w\w|\{[\d,]+|#@)$/.test(before.slice(-8) + text);
}
