import {
  between,
  commentsIn,
  defineRule,
  dependsOnOrder,
  isSingleLine,
  remove,
  removeStatement,
  replace,
  soleStatement,
  span,
  textOf,
  type Edit,
  type Matched,
} from "../../src/lint/index.js";
import type { Else, If, Node, Tree } from "../../src/syntax/index.js";

export default defineRule({
  name: "Style/IfInsideElse",
  tier: "gate",
  fix: "safe",
  why: "An `else` that holds only an `if` is an `elsif` with one more level of indentation.",
  bad: "if paid?\n  ship\nelse\n  remind if overdue?\nend",
  good: "if paid?\n  ship\nelsif overdue?\n  remind\nend",
  differs:
    "The fix keeps a comment after the inner `end`, and is withheld when a modifier's two halves share a new local.",
  fixSafety: "The conditions run in the same order, so the fix assumes nothing.",
  nodes: {
    else(branch, { report, tree }) {
      const inner = soleStatement(branch);
      if (!isPlainIf(inner) || !isPlainIf(branch.parent)) return;
      // A comment above the inner `if` describes the whole `else`.
      if (inner.form === "block" && commentsIn(between(branch.keyword, inner), tree).length > 0) {
        return;
      }
      report(inner.keyword, "Use `elsif`.", toElsif(branch, inner, tree));
    },
  },
});

function isPlainIf(node: Node | null): node is Matched<If> {
  return node?.kind === "if" && !node.negated && node.form !== "ternary";
}

function toElsif({ keyword }: Else, inner: If, tree: Tree): Edit[] | null {
  const { condition, body, close } = inner;
  if (close) {
    return [replace(span(keyword, inner.keyword), "elsif"), ...removeStatement(close, tree)];
  }
  if (dependsOnOrder(body, condition)) return null;
  const separator = isSingleLine(between(keyword, inner), tree) ? " then" : "";
  return [
    replace(keyword, `elsif ${textOf(condition, tree)}${separator}`),
    remove({ start: body.end, end: inner.end }),
  ];
}
