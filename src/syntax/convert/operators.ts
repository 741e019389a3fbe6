import { TOKEN, childAt, unexpected, type Concrete } from "../concrete/node.js";
import type { Call, Defined, Node, RangeLiteral, Token } from "../nodes/index.js";
import { operatorPrecedence } from "../query/operators.js";
import { repairContinuedLine } from "../repair/line-breaks.js";
import { repairSignedArgument } from "../repair/values.js";
import { convertParentheses } from "./bodies.js";
import { callOf } from "./calls.js";
import { asCondition } from "./conditionals.js";
import type { Context } from "./context.js";
import { NONE } from "./link.js";
import { convertNumber, isNumber } from "./numbers.js";

const LOCAL_NAME = /^[\p{Ll}\p{Lo}_][\p{L}\p{N}_]*$/u;

/**
 * The grammar's precedence is not quite Ruby's (`-a ** 2`, `!a == b`, `defined? a && b`), so a run of
 * operators is flattened and grouped anew.
 */
export function convertOperators(node: Concrete, context: Context): Node {
  const items = flatten(node);
  context.checkChain(items.length >> 1, node);
  return new Grouper(items, context).expression(0);
}

function flatten(node: Concrete): Concrete[] {
  const items: Concrete[] = [];
  const pending = [node];
  for (let item = pending.pop(); item; item = pending.pop()) {
    if (item.type === "binary" || item.type === "unary" || item.type === "range") {
      for (let index = item.children.length - 1; index >= 0; index--)
        pending.push(childAt(item, index));
    } else {
      items.push(item);
    }
  }
  return items;
}

class Grouper {
  private index = 0;

  constructor(
    private readonly items: Concrete[],
    private readonly context: Context,
  ) {}

  /** Reads on while operators bind tighter than `floor`. */
  expression(floor: number): Node {
    let left = this.operand();
    for (let item = this.items[this.index]; item; item = this.items[this.index]) {
      const operator = this.context.token(item);
      const precedence = operatorPrecedence(operator.text);
      if (precedence <= floor) break;
      this.index++;
      left = this.infix(left, operator, operator.text === "**" ? precedence - 1 : precedence);
    }
    return left;
  }

  private rightOf(operator: Token, floor: number): Node {
    return this.context.nested(this.items[this.index] ?? unexpected(operator), () =>
      this.expression(floor),
    );
  }

  private infix(left: Node, operator: Token, floor: number): Node {
    const { text } = operator;
    if (text === ".." || text === "...") {
      if (this.startsOperand()) return rangeOf(left, operator, this.rightOf(operator, floor));
      repairContinuedLine(operator, this.context.standIn);
      return rangeOf(left, operator, null);
    }
    if (text === "+" || text === "-") repairSignedArgument(left, operator, this.context);

    const right = this.rightOf(operator, floor);
    const form =
      text === "&&" || text === "and" ? "and" : text === "||" || text === "or" ? "or" : null;
    if (form) {
      return {
        kind: "logical",
        start: left.start,
        end: right.end,
        parent: null,
        children: NONE,
        form,
        left,
        operator,
        right,
      };
    }
    const call = callOf("binary", left, operator, text);
    call.arguments.push(right);
    call.end = right.end;
    if (text === "=~") this.declareNamedGroups(call);
    return call;
  }

  private startsOperand(): boolean {
    const item = this.items[this.index];
    return (
      item !== undefined &&
      (item.type !== TOKEN || /^(?:[-+!~]|not|defined\?)$/.test(this.context.source(item)))
    );
  }

  private operand(): Node {
    const { context, items } = this;
    const item = items[this.index++] ?? unexpected({ start: items.at(-1)?.end ?? 0, end: 0 });
    if (item.type !== TOKEN) return context.convert(item);

    const operator = context.token(item);
    const { text } = operator;
    const next = items[this.index] ?? unexpected(item);
    const touches = next.start === operator.end;
    const signed = text === "-" || text === "+";
    if (signed && touches && isNumber(next.type) && !this.isNegatedPower(text)) {
      this.index++;
      return convertNumber({ start: operator.start, end: next.end }, context);
    }

    const method = signed ? `${text}@` : text;
    const isKeyword = text === "defined?" || text === "not";
    // `defined?(a) && b` tests `a` alone; `defined? (a) && b` tests both.
    const enclosed = isKeyword && touches && next.type === "parenthesized_statements";
    if (enclosed) this.index++;
    const value = enclosed
      ? convertParentheses(next, context)
      : this.rightOf(operator, operatorPrecedence(method));

    if (text === ".." || text === "...") return rangeOf(null, operator, value);
    if (text === "defined?") return this.definedOf(operator, value, enclosed);
    if (text === "!" || text === "not") return callOf("unary", asCondition(value), operator, "!");
    return callOf("unary", value, operator, method);
  }

  /** `-2 ** 2` is `-(2 ** 2)`. */
  private isNegatedPower(sign: string): boolean {
    return sign === "-" && this.context.isToken(this.items[this.index + 1], "**");
  }

  private definedOf(keyword: Token, operand: Node, enclosed: boolean): Defined {
    const statements = enclosed && operand.kind === "parentheses" ? operand.body.statements : [];
    const inner = statements.length === 1 ? statements[0] : undefined;
    return {
      kind: "defined",
      start: keyword.start,
      end: operand.end,
      parent: null,
      children: NONE,
      keyword,
      open: inner ? this.context.tokenAt(operand.start, 1) : null,
      value: inner ?? operand,
      close: inner ? this.context.tokenAt(operand.end - 1, 1) : null,
    };
  }

  /** `/(?<year>\d+)/ =~ text` assigns `year`. */
  private declareNamedGroups(match: Call): void {
    let regexp = match.receiver;
    while (regexp?.kind === "parentheses") regexp = regexp.body.statements.at(-1) ?? null;
    if (regexp?.kind !== "regexp" || regexp.parts.some((part) => part.kind !== "text")) return;
    regexp.captures = regexp.namedGroups
      .filter((name) => LOCAL_NAME.test(name))
      .map((name) => this.context.scope.write(name, match));
  }
}

function rangeOf(left: Node | null, operator: Token, right: Node | null): RangeLiteral {
  return {
    kind: "range",
    start: (left ?? operator).start,
    end: (right ?? operator).end,
    parent: null,
    children: NONE,
    left,
    operator,
    right,
    flipFlop: false,
  };
}
