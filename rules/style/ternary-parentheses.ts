import {
  between,
  defineRule,
  enclosing,
  insertAfter,
  isKind,
  isSetter,
  OPERATOR_METHODS,
  parenthesizeArguments,
  replace,
  VARIABLE_KINDS,
  withoutParentheses,
  wrap,
  type Edit,
} from "../../src/lint/index.js";
import type { If, Node, Tree } from "../../src/syntax/index.js";
import { LINE_WIDTH } from "./shared/line-width.js";

export default defineRule({
  name: "Style/TernaryParentheses",
  tier: "gate",
  fix: "safe",
  why: "Parentheses show where a condition with operators ends. A single name or call needs none.",
  bad: "label = count == 1 ? :item : :items",
  good: "label = (count == 1) ? :item : :items",
  differs:
    "On a line of more than 78 columns, a condition with no binary operator, such as `!a` or `a.any? { b }`, may go without parentheses, since the printer could undo the fix. Parentheses around several statements are accepted. The fix leaves no space after `yield`.",
  fixSafety: "The condition stays the same expression, so the fix assumes nothing.",
  nodes: {
    if(node, { report, tree }) {
      const { form, condition } = node;
      if (form !== "ternary") return;
      if (condition.kind !== "parentheses") {
        if (isSimple(condition) || (!isBinary(condition) && mayOverflow(node, tree))) return;
        report(
          node,
          "Put parentheses around the condition.",
          wrap(condition, `${spaceBefore(condition, tree)}(`, ")"),
        );
      } else {
        const inner = withoutParentheses(condition);
        const closesAlone = tree.lines.positionOf(condition.end).column === 1;
        if (isSimple(inner) && !closesAlone) {
          report(
            node,
            "Drop the parentheses around the condition.",
            removeParentheses(node, inner, tree),
          );
        }
      }
    },
  },
});

/**
 * If parentheses make the line too long, the printer writes an `if`; that loses them and becomes a
 * ternary again, so the fix would never settle.
 */
function mayOverflow(ternary: If, { lines }: Tree): boolean {
  const width = lines.textOf(lines.lineOf(ternary.start)).length + "()".length;
  return width > LINE_WIDTH && !enclosing(ternary, ["interpolation"]);
}

function isBinary(node: Node): boolean {
  return node.kind === "logical" || (node.kind === "call" && node.form === "binary");
}

function isSimple(node: Node): boolean {
  if (node.kind !== "call") {
    return isKind(node, [...VARIABLE_KINDS, "constant", "defined", "yield"]);
  }
  return (
    !node.block && !isSetter(node) && (node.method === "[]" || !OPERATOR_METHODS.has(node.method))
  );
}

/** `a b ? c : d` would pass the whole ternary, so bare arguments get parentheses of their own. */
function removeParentheses({ condition, body }: If, inner: Node, tree: Tree): Edit[] {
  const edits = [
    replace({ start: condition.start, end: inner.start }, spaceBefore(condition, tree)),
  ];
  if (isKind(inner, ["call", "yield"])) edits.push(...parenthesizeArguments(inner));
  if (inner.kind === "defined" && !inner.open) {
    edits.push(replace(between(inner.keyword, inner.value), "("), insertAfter(inner, ")"));
  }
  return [...edits, replace(between(inner, body), " ? ")];
}

/** In `return(a) ? b : c` and `puts"a" == b ? c : d`, nothing else parts the condition from the word. */
function spaceBefore({ start }: Node, { text }: Tree): string {
  return /\w/.test(text.charAt(start - 1)) ? " " : "";
}
