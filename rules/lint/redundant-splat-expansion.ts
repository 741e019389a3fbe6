import {
  commandOpenedBy,
  defineRule,
  isCall,
  isInterpolated,
  isKind,
  keepOnly,
  operandText,
  replace,
  STRING_KINDS,
  stringSource,
  symbolSource,
  textOf,
  unsafe,
  type Fix,
} from "../../src/lint/index.js";
import type { ArrayLiteral, Node, Splat, Tree } from "../../src/syntax/index.js";

const MESSAGE = "Write the values without the splat.";

export default defineRule({
  name: "Lint/RedundantSplatExpansion",
  tier: "gate",
  fix: "safe",
  why: "Splatting a literal builds a list only to take it apart again.",
  bad: "greet(*[first, last])",
  good: "greet(first, last)",
  differs:
    "`*Array.new` is reported only where it is all of an assigned array. The fix always keeps the number of arguments or elements.",
  fixSafety:
    "The fix assumes that strings and numbers have no `to_a`. It is unsafe where the array ends in bare pairs, as in `*[a: 1]`, which would become keywords.",
  nodes: {
    splat(splat, { report, text, tree }) {
      const { value, parent } = splat;
      if (!value || !parent || parent.kind === "arrayPattern") return;
      if (isCall(value, "new", { receiver: "Array", safeNavigation: false })) {
        const isWhole = parent.kind === "array" && parent.elements.length === 1;
        if (isWhole && parent.parent?.kind === "assignment")
          report(splat, MESSAGE, keepOnly(parent, value));
      } else if (isKind(value, [...STRING_KINDS, "integer", "float"])) {
        report(
          splat,
          MESSAGE,
          replace(splat, buildsArray(parent) ? `[${text(value)}]` : text(value)),
        );
      } else if (value.kind === "array" && value.elements.length > 0) {
        if (value.form !== "brackets" && parent.kind === "call") return;
        report(
          splat,
          MESSAGE,
          buildsArray(parent) ? keepOnly(splat, value) : spread(splat, value, tree),
        );
      }
    },
  },
});

/** In `a = *b` and `return *b`, it is the splat that makes the array. */
function buildsArray(parent: Node): boolean {
  if (parent.kind === "array") return parent.form === "bare" && parent.elements.length === 1;
  return isKind(parent, ["return", "break", "next"]) && parent.arguments.length === 1;
}

function spread(splat: Splat, array: ArrayLiteral, tree: Tree): Fix | null {
  const elements = array.elements.map((element) =>
    array.form === "brackets" ? operandText(element, "=", tree) : wordSource(element, tree),
  );
  if (elements.includes(null)) return null;
  // There a brace would open a block.
  if (elements[0]?.startsWith("{") && commandOpenedBy(splat)) return null;
  // Ruby 3.1 can pass the pairs of `*[a: 1]` as keywords.
  const last = array.elements.at(-1);
  return unsafe(replace(splat, elements.join(", ")), last?.kind === "hash" && !last.braces);
}

function wordSource(word: Node, tree: Tree): string | null {
  const typed = textOf(word, tree);
  if (/["\\]/.test(typed)) return null;
  if (isInterpolated(word)) return `${word.kind === "symbol" ? ":" : ""}"${typed}"`;
  return word.kind === "symbol" ? symbolSource(typed) : stringSource(typed);
}
