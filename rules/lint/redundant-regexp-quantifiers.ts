import { defineRule, isInterpolated, remove, replace, span } from "../../src/lint/index.js";
import type { Token } from "../../src/syntax/index.js";
import {
  parseRegexp,
  patternText,
  type RegexpElement,
} from "../../src/syntax/query/regexp/index.js";

const SHORT_FORMS: Readonly<Record<string, string>> = {
  "*": "*",
  "{0,}": "*",
  "+": "+",
  "{1,}": "+",
  "?": "?",
  "{0,1}": "?",
  "{,1}": "?",
};

export default defineRule({
  name: "Lint/RedundantRegexpQuantifiers",
  tier: "gate",
  fix: "safe",
  why: "A quantifier on a quantifier says no more than one would, and can make a match very slow.",
  bad: "/(?:\\d+)+/",
  good: "/(?:\\d+)/",
  differs:
    "There is no fix across a count, as in `(?:(?:a+){2})?`, where it would change what matches.",
  fixSafety:
    "The regexp matches the same text. The fix assumes that nothing reads its `source` or compares it with another regexp.",
  nodes: {
    regexp(regexp, { report, tree }) {
      if (isInterpolated(regexp) || !/\(\?:|[*+?}][*+?{]/.test(patternText(regexp, tree))) return;
      const seen = new Set<Token>();
      for (const element of parseRegexp(regexp, tree)) {
        if (element.quantifiers.length === 0) continue;
        const [outer, ...inners] = stackedQuantifiers(element);
        if (!outer || seen.has(outer) || !SHORT_FORMS[outer.text]) continue;
        for (const inner of inners.filter(({ text }) => SHORT_FORMS[text])) {
          seen.add(inner);
          const merged =
            SHORT_FORMS[inner.text] === SHORT_FORMS[outer.text] ? SHORT_FORMS[inner.text] : "*";
          const fix = inner === inners[0] ? [replace(inner, merged ?? "*"), remove(outer)] : null;
          report(span(inner, outer), "One quantifier can do the work of these two.", fix);
        }
      }
    },
  },
});

/**
 * The quantifiers from the outside in, through each `(?:…)` that holds one element. A capturing
 * group ends the search, since merging would change what it captures.
 */
function stackedQuantifiers(element: RegexpElement): Token[] {
  const own = element.quantifiers.toReversed();
  const [child, sibling] = element.children;
  const isWrapper = element.kind === "plainGroup" && child && !sibling && !hasSpecialGroup(child);
  return isWrapper ? [...own, ...stackedQuantifiers(child)] : own;
}

function hasSpecialGroup({ kind, children }: RegexpElement): boolean {
  if (kind === "plainGroup") return children.some(hasSpecialGroup);
  return kind === "capture" || kind === "namedCapture" || kind === "specialGroup";
}
