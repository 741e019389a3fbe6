import {
  between,
  branchBodies,
  commentsIn,
  defineRule,
  findNode,
  isKind,
  isLooser,
  precedenceOf,
  replace,
  span,
  withoutParentheses,
  wrap,
  type Edit,
} from "../../src/lint/index.js";
import type { Case, Tree, When } from "../../src/syntax/index.js";

const TAKES_VALUE = ["call", "super", "yield", "return", "break", "next"] as const;

export default defineRule({
  name: "Style/EmptyCaseCondition",
  tier: "gate",
  fix: "safe",
  why: "A `case` with nothing to compare is only a longer way to write `if`.",
  bad: "case\nwhen paid?\n  ship\nwhen overdue?\n  remind\nend",
  good: "if paid?\n  ship\nelsif overdue?\n  remind\nend",
  differs:
    "There is no fix for a splat, range or regexp after `when`, which means something else after `if`.",
  fixSafety:
    "The conditions run in the same order and are tested in the same way, so the fix assumes nothing.",
  nodes: {
    case(node, { report, tree }) {
      if (node.subject || isKind(node.parent, TAKES_VALUE)) return;
      if (branchBodies(node).some((body) => findNode(body, ({ kind }) => kind === "return"))) {
        return;
      }
      report(node.keyword, "Use `if`.", toIf(node, tree));
    },
  },
});

function toIf({ keyword, branches }: Case, tree: Tree): Edit[] | null {
  const [first] = branches;
  const conditions = branches.flatMap((branch) => branch.conditions);
  if (
    !first ||
    conditions.some((each) => isKind(withoutParentheses(each), ["splat", "range", "regexp"]))
  ) {
    return null;
  }
  const gap = between(keyword, first);
  const comments = commentsIn(gap, tree).map(({ text }) => `${text}\n`);
  return [
    replace(span(keyword, gap), comments.join("")),
    ...branches.flatMap((branch) => [
      replace(branch.keyword, branch === first ? "if" : "elsif"),
      ...joinConditions(branch),
    ]),
  ];
}

function joinConditions({ conditions }: When): Edit[] {
  if (conditions.length === 1) return [];
  return conditions.flatMap((condition, index) => {
    const next = conditions[index + 1];
    const parentheses = isLooser(precedenceOf(condition), "||") ? wrap(condition, "(", ")") : [];
    return next ? [...parentheses, replace(between(condition, next), " || ")] : parentheses;
  });
}
