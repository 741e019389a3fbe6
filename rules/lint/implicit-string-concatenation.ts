import {
  between,
  defineRule,
  isAmong,
  isArgument,
  isKind,
  isSingleLine,
  isString,
  needsParentheses,
  remove,
  replace,
  span,
  unsafe,
  wrap,
  type Edit,
} from "../../src/lint/index.js";
import type { Concatenation, Node } from "../../src/syntax/index.js";

export default defineRule({
  name: "Lint/ImplicitStringConcatenation",
  tier: "gate",
  fix: "safe",
  rewrites: ["+"],
  why: "Two strings side by side on a line become one. In a list, that is usually a missing comma.",
  bad: 'sizes = ["small" "large"]',
  good: 'sizes = ["small", "large"]',
  differs: "The fix adds parentheses where `+` would bind too loosely.",
  fixSafety:
    "The fix is unsafe in an array, a `when` or a list of arguments, where a comma is probably missing. Elsewhere it assumes that nothing needs the string to be frozen, as the result of `+` never is.",
  nodes: {
    concatenation(node, { report, tree }) {
      const pairs = node.strings.flatMap((left, index) => {
        const right = node.strings[index + 1];
        return right && isQuoted(left) && isSingleLine(between(left, right), tree)
          ? { left, right }
          : [];
      });
      for (const [index, { left, right }] of pairs.entries()) {
        const fix = index === 0 ? unsafe(join(node, pairs), mayLackComma(node)) : null;
        report(span(left, right), "These strings are joined. Put `,` or `+` between them.", fix);
      }
    },
  },
});

function isQuoted(node: Node): boolean {
  return node.kind === "string" && isAmong(node.open?.text ?? "", ['"', "'"]);
}

/** One fix joins all the strings. An empty string is removed first, in a pass of its own. */
function join(whole: Concatenation, pairs: readonly { left: Node; right: Node }[]): Edit[] {
  for (const { left, right } of pairs) {
    if (isString(left, "")) return [remove({ start: left.start, end: right.start })];
    if (isString(right, "")) return [remove({ start: left.end, end: right.end })];
  }
  const pluses = pairs.map(({ left, right }) => replace(between(left, right), " + "));
  return needsParentheses("+", whole) ? [...pluses, ...wrap(whole, "(", ")")] : pluses;
}

function mayLackComma(node: Node): boolean {
  const { parent } = node;
  if (parent?.kind === "call") return parent.form === "method" && isArgument(node);
  return isKind(parent, ["array", "when", "super", "yield", "return"]);
}
