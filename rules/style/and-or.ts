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
    "The fix adds parentheses wherever the operands need them to keep their grouping, and nowhere else.",
  nodes: {
    logical(node, { report }) {
      if (!isWorded(node) || isWorded(node.parent) || !findAncestor(node, hasCondition)) return;
      const chain: Logical[] = [];
      for (let link: Node = node; isWorded(link); link = link.left) chain.push(link);
      // Half a fix would regroup the chain, so each offense carries the whole.
      const edits = chain.flatMap(toSymbol);
      for (const { operator, form } of chain)
        report(operator, `Use \`${SYMBOLS[form]}\` in a condition.`, edits);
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
  return [...tighten(left, symbol), replace(operator, symbol), ...tighten(right, symbol)];
}

function tighten(operand: Node, level: Precedence): Edit[] {
  const isBang = operand.kind === "call" && operand.name.text === "!";
  const call = isBang ? operand.receiver : operand;
  if (call?.kind === "call" && isCommand(call)) return parenthesizeArguments(call);
  const own = operand.kind === "logical" ? SYMBOLS[operand.form] : precedenceOf(operand);
  return isLooser(own, level) ? wrap(operand, "(", ")") : [];
}
