import {
  between,
  branchBodies,
  defineRule,
  findAncestor,
  insertBefore,
  isCommand,
  isKind,
  isSingleLine,
  replace,
  soleStatement,
  withoutParentheses,
  type Edit,
  type Matched,
} from "../../src/lint/index.js";
import type { If, Node, Tree } from "../../src/syntax/index.js";

export default defineRule({
  name: "Style/NestedTernaryOperator",
  tier: "gate",
  fix: "safe",
  why: "With one ternary inside another, the reader has to pair each `?` with its `:`.",
  bad: "admin? ? :all : member? ? :some : :none",
  good: "if admin?\n  :all\nelse\n  member? ? :some : :none\nend",
  differs:
    "A ternary deeper inside a one-line ternary, as in `a ? f(b ? c : d) : e`, is accepted where the printer would turn the `if` back into it. The fix drops the parentheses around both branches.",
  fixSafety: "The same conditions choose the same branches, so the fix assumes nothing.",
  nodes: {
    if(node, { report, tree }) {
      if (!isTernary(node)) return;
      const outer = findAncestor(
        node,
        (ancestor) => isTernary(ancestor) && !isPrintersChoice(ancestor, tree),
      );
      if (isTernary(outer)) report(node, "Make the outer ternary an `if`.", toIf(outer));
    },
  },
});

function isTernary(node: Node | null): node is Matched<If> {
  return node?.kind === "if" && node.form === "ternary";
}

/** The printer makes a ternary of a short `if`, unless it tests an operator or a branch is a conditional. */
function isPrintersChoice(ternary: If, tree: Tree): boolean {
  const { condition } = ternary;
  if (condition.kind === "logical" || (condition.kind === "call" && condition.form === "binary")) {
    return false;
  }
  return (
    isSingleLine(ternary, tree) &&
    !branchBodies(ternary).some((body) => isTernary(withoutParentheses(soleStatement(body))))
  );
}

function toIf(ternary: If): Edit[] | null {
  const [first, second] = branchBodies(ternary).map((body) =>
    withoutParentheses(soleStatement(body)),
  );
  if (!first || !second) return null;
  // In `puts if …` and `return if …` the `if` would be a modifier.
  const { parent } = ternary;
  const isBareArgument = isCommand(parent) || isKind(parent, ["return", "break", "next"]);
  return [
    insertBefore(ternary, isBareArgument ? "(if " : "if "),
    replace(between(ternary.condition, first), "\n"),
    replace(between(first, second), "\nelse\n"),
    replace({ start: second.end, end: ternary.end }, isBareArgument ? "\nend)" : "\nend"),
  ];
}
