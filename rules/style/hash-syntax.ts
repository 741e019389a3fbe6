import {
  defineRule,
  enclosing,
  isKind,
  pairsOf,
  replace,
  span,
  wrap,
} from "../../src/lint/index.js";
import type { HashLiteral, Node, Tree } from "../../src/syntax/index.js";

const LABEL = /^:(?:[A-Za-z_]\w*[?!]?$|["'])/;

export default defineRule({
  name: "Style/HashSyntax",
  tier: "gate",
  fix: "safe",
  why: "A hash whose keys are all symbols has labels, and any other has rockets throughout.",
  bad: "notify(:urgent => true, user:)",
  good: "notify(urgent: true, user:)",
  differs:
    "Only the hashes that the printer leaves as typed are reported: one with a shorthand key, one without braces after `return`, `break` or `next`, and one in a heredoc.",
  fixSafety: "Both spellings make the same keys and values, so the fix assumes nothing.",
  nodes: {
    hash(hash, { report, text, tree }) {
      if (!hash.elements.some(isRocket) || !isLeftAsTyped(hash, tree)) return;
      const pairs = pairsOf(hash);
      const canHaveLabels = pairs.every((pair) => !isRocket(pair) || LABEL.test(text(pair.key)));
      for (const pair of pairs) {
        const { key, operator, form } = pair;
        const range = span(key, operator);
        if (canHaveLabels && form === "rocket") {
          const braces =
            needsBraces(hash) && pair === pairs.find(isRocket) ? wrap(hash, "{ ", " }") : [];
          // `:a=>:b` must not become `a::b`.
          const label = `${text(key).slice(1)}:${operator.end === pair.value.start ? " " : ""}`;
          report(range, "Use a label.", [...braces, replace(range, label)]);
        } else if (!canHaveLabels && form !== "rocket") {
          const value = form === "shorthand" ? ` ${text(key)}` : "";
          report(
            range,
            "Use a rocket, as other keys here must.",
            replace(range, `:${text(key)} =>${value}`),
          );
        }
      }
    },
  },
});

function isRocket(element: Node): boolean {
  return element.kind === "pair" && element.form === "rocket";
}

function isLeftAsTyped(hash: HashLiteral, { heredocs }: Tree): boolean {
  if (needsBraces(hash) || pairsOf(hash).some(({ form }) => form === "shorthand")) return true;
  return heredocs.length > 0 && enclosing(hash, ["heredoc"]) !== null;
}

/** `return a: 1` is a syntax error. */
function needsBraces(hash: HashLiteral): boolean {
  return (
    !hash.braces &&
    isKind(hash.parent, ["return", "break", "next"]) &&
    hash.parent.arguments[0] === hash
  );
}
