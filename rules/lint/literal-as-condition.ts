import {
  argumentsRange,
  defineRule,
  findNode,
  isBasicLiteral,
  isInterpolated,
  isKind,
  isLiteral,
  isSafeNavigation,
  isTruthyLiteral,
  remove,
  statementsOf,
  STRING_KINDS,
  unsafe,
  withoutParentheses,
} from "../../src/lint/index.js";
import type { If, Node } from "../../src/syntax/index.js";
import { keepBranchThatRuns, mayBeHalfATest, simplifyLoop } from "./shared/literal-conditions.js";

const MESSAGE = "This literal always gives the same answer.";

export default defineRule({
  name: "Lint/LiteralAsCondition",
  tier: "gate",
  fix: "safe",
  rewrites: ["while", "until"],
  why: "A literal as a condition decides nothing. It is usually left over from debugging.",
  bad: "notify(user) if true",
  good: "notify(user) if user.subscribed?",
  differs:
    "A regexp before `&&` is accepted. The fix keeps the value of a conditional that is used, and does not unroll a loop that has a `break` or `next`. There is none where the dropped code holds a comment.",
  fixSafety:
    "The fix takes `true`, `false` and `nil` at their word, and removes the code that can never run. It is unsafe where another literal chooses a branch, since a comparison is probably missing, and where it drops the first assignment of a variable.",
  nodes: {
    if(node, { report, tree }) {
      if (!isConstantTest(node.condition) || choosesEmptyBranch(node)) return;
      report(node.condition, MESSAGE, keepBranchThatRuns(node, tree));
    },
    while(node, { report, tree }) {
      const { condition, negated } = node;
      if (!isConstantTest(condition) || condition.kind === (negated ? "false" : "true")) return;
      report(condition, MESSAGE, simplifyLoop(node, tree));
    },
    logical(node, { report }) {
      const { form, left, right } = node;
      if (!isConstantTest(left) || isTruthyLiteral(left) !== (form === "and")) return;
      const edit = remove({ start: left.start, end: right.start });
      const isJump = isKind(right, ["return", "break", "next"]);
      report(left, MESSAGE, isJump ? null : unsafe(edit, mayBeHalfATest(left)));
    },
    case({ subject, branches }, { report }) {
      if (subject) {
        if (isConstantSubject(subject)) report(subject, MESSAGE);
        return;
      }
      for (const { conditions } of branches) {
        const range = conditions.every(isLiteral) && argumentsRange({ arguments: conditions });
        if (range) report(range, MESSAGE);
      }
    },
    caseIn(node, { report }) {
      if (!isConstantSubject(node.subject)) return;
      const binds = node.branches.some(({ pattern }) =>
        findNode(pattern, ({ kind }) => kind === "variableTarget"),
      );
      if (!binds) report(node.subject, MESSAGE);
    },
  },
  calls: {
    "!"(call, { report }) {
      const operand = withoutParentheses(call.receiver);
      if (operand && !isSafeNavigation(call) && isConstantTest(operand)) report(operand, MESSAGE);
    },
  },
});

/** As a condition, a regexp is matched against `$_`, and a range is a flip-flop. */
function isConstantTest(node: Node): boolean {
  return isLiteral(node) && !isKind(node, ["regexp", "range"]);
}

/**
 * Whether the literal picks an empty branch of several, which is a deliberate way to do nothing.
 */
function choosesEmptyBranch(node: If): boolean {
  if (node.form !== "elsif" && !node.else) return false;
  const chosen = isTruthyLiteral(node.condition) === node.negated ? node.else : node.body;
  return chosen?.kind !== "if" && statementsOf(chosen).length === 0;
}

function isConstantSubject(node: Node): boolean {
  if (node.kind === "array") return isPrimitive(node);
  return (
    isLiteral(node) &&
    node.kind !== "concatenation" &&
    !(isKind(node, STRING_KINDS) && isInterpolated(node))
  );
}

function isPrimitive(node: Node): boolean {
  return node.kind === "array" ? node.elements.every(isPrimitive) : isBasicLiteral(node);
}
