import { defineRule, remove, unsafe } from "../../src/lint/index.js";
import { addIfNew } from "../../src/syntax/grouping.js";
import {
  parseRegexp,
  patternText,
  type RegexpElement,
} from "../../src/syntax/query/regexp/index.js";

/** Repeated in a class, these point to a word, a number, a list or a `[:name:]`. */
const MEANT_OTHERWISE = /^[\p{L}\p{N},:]$/u;

export default defineRule({
  name: "Lint/DuplicateRegexpCharacterClassElement",
  tier: "gate",
  fix: "safe",
  why: "A repeat in a character class adds nothing, and often means that a group was intended.",
  bad: "/[true|false]/",
  good: "/(?:true|false)/",
  differs: "A repeated range is also reported before a `-`, as in `[a-c!a-c-z]`.",
  fixSafety:
    "The fix assumes that nothing reads the regexp's `source`. It is unsafe for a repeated letter, digit, comma or colon, and in a class with a `|`, as these point to a class that was meant as something else. It is also unsafe where the neighbours would join into a range, an escape, `&&` or an interpolation.",
  nodes: {
    regexp(regexp, { report, tree }) {
      if (!patternText(regexp, tree).includes("[")) return;
      for (const { kind, children } of parseRegexp(regexp, tree)) {
        if (kind !== "set" || children.some((child) => child.kind === "operator")) continue;
        const isMistaken = children.some(({ text }) => text === "|");
        const seen = new Set<string>();
        for (const [index, member] of children.entries()) {
          if (member.kind === "interpolation" || addIfNew(seen, member.text)) continue;
          const isRisky =
            isMistaken ||
            MEANT_OTHERWISE.test(member.text) ||
            wouldJoin(children[index - 1], children[index + 1]);
          report(
            member,
            "This is already in the character class.",
            unsafe(remove(member), isRisky),
          );
        }
      }
    },
  },
});

/** Whether two members mean something else once they are side by side. */
function wouldJoin(before: RegexpElement | undefined, after: RegexpElement | undefined): boolean {
  if (!before || !after) return false;
  if (after.text.startsWith("-")) return true;
  if (/^\\[x\d]/.test(before.text) && /^\p{AHex}/u.test(after.text)) return true;
  return /^(?:&&|#[{@$])/.test(before.text.slice(-1) + after.text);
}
