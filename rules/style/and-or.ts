import {
  defineRule,
  findAncestor,
  isCommand,
  isKind,
  isLooser,
  parenthesizeArguments,
  precedenceOf,
  replace,
  wrap,
  type Edit,
  type Matched,
  type Precedence,
} from "../../src/lint/index.js";
import type { Logical, Node } from "../../src/syntax/index.js";

const SYMBOLS = { and: "&&", or: "||" } as const;

export default defineRule({
  name: "Style/AndOr",
  tier: "gate",
  fix: "unsafe",
  why: "`and` and `or` bind more loosely than `=` and rank equally, which surprises in a condition. Keep them for control flow.",
  bad: "ship if paid and packed",
  good: "ship if paid && packed",
  differs:
    "The fix adds parentheses wherever an operand could otherwise regroup, but not around a comparison.",
  fixSafety:
    "The fix is always unsafe, as it is in RuboCop: `and` and `or` bind more loosely than `&&` and `||`. It adds parentheses to keep the grouping, which may not be the grouping that the author meant.",
  nodes: {
    logical(node, { report }) {
      if (!isWorded(node) || isWorded(node.parent) || !findAncestor(node, hasCondition)) return;
      for (let link: Node = node; isWorded(link); link = link.left) {
        report(link.operator, `Use \`${SYMBOLS[link.form]}\` in a condition.`, toSymbol(link));
      }
    },
  },
});

function isWorded(node: Node | null): node is Matched<Logical> {
  return node?.kind === "logical" && node.operator.text === node.form;
}

function hasCondition(ancestor: Node, child: Node): boolean {
  return isKind(ancestor, ["if", "while"]) && ancestor.condition === child;
}

function toSymbol({ left, operator, right, form }: Logical): Edit[] {
  const symbol = SYMBOLS[form];
  return [
    ...parenthesizeOperand(left, symbol),
    replace(operator, symbol),
    ...parenthesizeOperand(right, symbol),
  ];
}

function parenthesizeOperand(operand: Node, level: Precedence): Edit[] {
  const isBang = operand.kind === "call" && operand.name.text === "!";
  const call = isBang ? operand.receiver : operand;
  if (call?.kind === "call" && isCommand(call)) return parenthesizeArguments(call);
  // Operators of one kind give the same result however they group.
  if (isWorded(operand) && SYMBOLS[operand.form] === level) return [];
  return isLooser(precedenceOf(operand), level) ? wrap(operand, "(", ")") : [];
}
