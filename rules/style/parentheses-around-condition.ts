import {
  defineRule,
  exposesDoBlock,
  isAssignment,
  isKind,
  isLooser,
  onNodes,
  precedenceOf,
  soleStatement,
  textOf,
  touchesWord,
} from "../../src/lint/index.js";
import type { If, Node, Tree } from "../../src/syntax/index.js";
import { removeParentheses } from "./shared/delimiter-removal.js";
import { LINE_WIDTH } from "./shared/line-width.js";

export default defineRule({
  name: "Style/ParenthesesAroundCondition",
  tier: "gate",
  fix: "safe",
  why: "The keyword already sets the condition apart. Parentheses there are kept for marking an assignment as intended.",
  bad: "retry_later if (attempts < 3)",
  good: "retry_later if attempts < 3",
  differs:
    "An `if` with an `else` is accepted when it is how the printer writes `(a && b) ? c : d` that is too long for a line. There is no fix where a loop would claim a `do` block, or an endless range would run on into the body.",
  fixSafety: "Ruby tests the condition in the same way without them, so the fix assumes nothing.",
  nodes: onNodes(["if", "while"], (node, { report, tree }) => {
    const { condition, keyword } = node;
    if (condition.kind !== "parentheses" || touchesWord(condition, tree)) return;
    if (node.kind === "if" ? node.form === "ternary" : node.postTest) return;
    const inner = soleStatement(condition);
    if (!inner || isMarkedAssignment(inner) || precedenceOf(inner) === "statement") return;
    if (node.kind === "if" && isBrokenTernary(node, tree)) return;
    // Without parentheses, `while` would take a block's `do` as its own, and `a..` would continue
    // into the body.
    const isLoop = node.kind === "while";
    if (isLoop && inner.kind === "call" && inner.block?.form === "do") return;
    const isOpen = (isLoop && exposesDoBlock(inner)) || (inner.kind === "range" && !inner.right);
    const message = `\`${keyword.text}\` needs no parentheses here.`;
    report(condition, message, isOpen ? null : removeParentheses(condition, tree));
  }),
});

function isMarkedAssignment(node: Node): boolean {
  return isAssignment(node) && node.kind !== "operatorAssignment";
}

/** The printer turns a long ternary into an `if`, and the condition's parentheses come along. */
function isBrokenTernary(node: If, tree: Tree): boolean {
  if (node.form !== "block" || node.negated || node.else?.kind !== "else") return false;
  const branches = [soleStatement(node), soleStatement(node.else)].filter(isTernaryBranch);
  if (branches.length < 2) return false;
  const parts = [node.condition, ...branches].map((part) =>
    textOf(part, tree).replace(/\s+/g, " "),
  );
  return tree.lines.positionOf(node.start).column + parts.join(" ? ").length > LINE_WIDTH;
}

function isTernaryBranch(node: Node | null): node is Node {
  if (!node || isKind(node, ["if", "heredoc", "return", "break", "next"])) return false;
  return !isLooser(precedenceOf(node), "..");
}
