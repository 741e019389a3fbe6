import {
  between,
  commentsIn,
  defineRule,
  findAncestor,
  isCall,
  keepOnly,
  needsParentheses,
  replace,
  soleStatement,
  span,
  textOf,
  withoutParentheses,
  withParentheses,
  wrap,
  type Edit,
  type Matched,
} from "../../src/lint/index.js";
import type { If, Logical, Node, Tree } from "../../src/syntax/index.js";
import { guardedChain, type GuardedChain } from "./shared/guarded-chain.js";
import { copyAbove } from "./shared/moved-comments.js";

const MESSAGE = "Use `&.` instead of testing the receiver first.";

export default defineRule({
  name: "Style/SafeNavigation",
  tier: "gate",
  inTemplates: "withinTag",
  fix: "unsafe",
  minRuby: 2.3,
  why: "`&.` names the receiver once, and says that it may be nil.",
  bad: "user && user.name",
  good: "user&.name",
  differs:
    "An `&&` inside one operand does not hide the tests after it. `!(a && b) && b.c` is accepted, since `b` may be nil there. The fix keeps every `&.` of the test, and is withheld where it would lose a parenthesis, or a comment that cannot move above the statement. A test interpolated in adjacent strings is accepted, as it is in a sum of strings.",
  fixSafety:
    "The fix is always unsafe: `&.` does not skip `false`, and it evaluates the receiver once in place of twice.",
  nodes: {
    if(node, { report, tree }) {
      const guard = guardOf(node);
      if (!guard || guard.use.kind !== "call") return;
      const chain = guardedChain(guard.tested, guard.use, node.form === "ternary");
      if (!chain) return;
      const { use, tested } = guard;
      const wrapped = needsParentheses(use, node) ? wrap(use, "(", ")") : [];
      const removals = keepOnly(node, use);
      const comments = copyAbove(
        node,
        removals.flatMap((range) => commentsIn(range, tree)),
        tree,
      );
      const edits = [...removals, ...wrapped, ...navigate(tested, chain, tree)];
      report(node, MESSAGE, comments ? [comments, ...edits] : edits);
    },
    logical(node, { report, tree }) {
      if (node.form !== "and") return;
      for (const [tested, use] of pairsToCheck(node)) {
        const chain = guardedChain(tested, use, false);
        if (!chain) continue;
        const removal = removeOperand(tested, use, tree);
        report(span(tested, use), MESSAGE, removal && [removal, ...navigate(tested, chain, tree)]);
      }
    },
  },
});

/** The two parts of a nil check: in `a.b if a`, `tested` is `a` and `use` is `a.b`. */
function guardOf(node: If): { tested: Node; use: Node } | null {
  if (node.form === "elsif" || (node.else && node.form !== "ternary")) return null;
  let tested = node.condition;
  let isPresent = !node.negated;
  for (const negation of ["!", "nil?"]) {
    if (!isCall(tested, negation, { receiver: true, arguments: 0, safeNavigation: false }))
      continue;
    tested = tested.receiver;
    isPresent = !isPresent;
  }
  const [first, second] = [soleStatement(node), soleStatement(node.else)];
  const [use, otherwise] = isPresent ? [first, second] : [second, first];
  return use && (!node.else || otherwise?.kind === "nil") ? { tested, use } : null;
}

/** The neighbouring operands in a run of `&&`, which is looked at once, from its top. */
function pairsToCheck(node: Logical): [Node, Node][] {
  const { parent } = withParentheses(node);
  const isTop = !isAnd(parent) || parent.right === node;
  const own: [Node, Node][] = [[node.left, node.right]];
  if (!isTop || (!isAnd(withoutParentheses(node.left)) && !isAnd(withoutParentheses(node.right))))
    return own;
  // Within a block, Standard looks only at the two sides of each `&&`.
  if (findAncestor(node, (outer) => outer.kind === "block" && !outer.implicit)) return own;
  const operands = operandsOf(node);
  return operands.flatMap((use, index): [Node, Node][] => {
    const tested = operands[index - 1];
    return tested ? [[tested, use]] : [];
  });
}

function operandsOf(node: Logical): Node[] {
  const operands: Node[] = [];
  const pending: Node[] = [node];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const inner = withoutParentheses(next);
    // In `a and b && c`, the run on the right is one operand.
    const isOwnRun = isAnd(next.parent) && next.parent.right === inner;
    if (isAnd(inner) && !isOwnRun) pending.push(inner.right, inner.left);
    else operands.push(next);
  }
  return operands;
}

function isAnd(node: Node | null): node is Matched<Logical> {
  return node?.kind === "logical" && node.form === "and";
}

/** Takes out `tested &&`, unless a parenthesis closes in between. */
function removeOperand(tested: Node, use: Node, tree: Tree): Edit | null {
  const gap = textOf(between(tested, use), tree);
  if (gap.includes(")")) return null;
  return replace({ start: tested.start, end: use.start }, gap.replace(/[^(]/g, ""));
}

function navigate(tested: Node, { subject, links }: GuardedChain, tree: Tree): Edit[] {
  const edits = links.flatMap(({ operator }) =>
    operator && operator.text !== "&." ? replace(operator, "&.") : [],
  );
  // In `a&.b && a.b.c` only the left side allows for a nil `a`, so the fix keeps its spelling.
  const testedText = textOf(tested, tree);
  return testedText.includes("&.") ? [replace(subject, testedText), ...edits] : edits;
}
