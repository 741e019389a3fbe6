import { defineRule, replace, unsafe } from "../../src/lint/index.js";
import type { RegexpLiteral, Tree } from "../../src/syntax/index.js";
import {
  isInSet,
  parseRegexp,
  patternText,
  type RegexpElement,
} from "../../src/syntax/query/regexp/index.js";
import { ERB_MARKS } from "./shared/erb-marks.js";
import { gainsMeaning } from "./shared/regexp-pieces.js";

/** Letters and digits are left alone, since Ruby may give more of them a meaning. */
const ALWAYS_KEPT = /[\p{Alphabetic}\p{Nd}\s[\]^\\#]/u;
const SPECIAL_OUTSIDE_SETS = ".*+?{}()|$";

export default defineRule({
  name: "Style/RedundantRegexpEscape",
  tier: "gate",
  fix: "safe",
  why: "A backslash before a character that has no special meaning only makes a regexp harder to read.",
  bad: "/\\d+\\:\\d+/",
  good: "/\\d+:\\d+/",
  differs: "An escape is not reported where it keeps `&&`, `#{`, `[:` or `{1,2}` from forming.",
  fixSafety:
    "The fix changes the regexp's `source`, and assumes that no other file pastes that into a character class. It is unsafe for `\\-` and `\\&` when this file reads the `source` or an interpolation seems to open a class, and where the character would join what is before it, as in `\\k\\<`.",
  nodes: {
    regexp(regexp, context) {
      const { report, tree } = context;
      if (!/\\[^a-z\d]/i.test(patternText(regexp, tree))) return;
      const elements = parseRegexp(regexp, tree);
      for (const escape of elements) {
        if (escape.kind !== "escape" || isNeeded(escape, regexp, tree)) continue;
        const character = escape.text.slice(1);
        if (context.isTemplate && ERB_MARKS.includes(character)) continue;
        const mayDiffer =
          gainsMeaning(character, escape, regexp, context) || mayBeInOpenedSet(escape, elements);
        report(
          escape,
          "This character needs no backslash.",
          unsafe(replace(escape, character), mayDiffer),
        );
      }
    },
  },
});

function isNeeded(escape: RegexpElement, { open, close }: RegexpLiteral, { text }: Tree): boolean {
  const character = escape.text.slice(1);
  if (ALWAYS_KEPT.test(character) || character === close.text || character === open.text.at(-1))
    return true;
  const before = text.slice(Math.max(open.end, escape.start - 8), escape.start);
  const after = text.slice(escape.end, escape.end + 2);
  if (before.endsWith("#") && "{@$".includes(character)) return true;
  if (!isInSet(escape)) {
    return (
      SPECIAL_OUTSIDE_SETS.includes(character) ||
      (character === "," && /(?<!\\)\{\d*$/.test(before))
    );
  }
  const isFirst = /(?<!\\)\[$/.test(before);
  if (character === "-") return !isFirst && !after.startsWith("]");
  if (character === "&") return before.endsWith("&") || /^\\?&/.test(after);
  return character === ":" && isFirst && escape.parent !== null && isInSet(escape.parent);
}

/** In `#{opening}\-z]`, the stray bracket shows that the interpolation opens a character class. */
function mayBeInOpenedSet(escape: RegexpElement, elements: readonly RegexpElement[]): boolean {
  if (
    !/[-&]/.test(escape.text) ||
    !elements.some(({ kind, start }) => kind === "interpolation" && start < escape.start)
  )
    return false;
  return elements.some(({ text, start }) => text === "]" && start > escape.start);
}
