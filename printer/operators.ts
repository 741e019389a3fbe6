import type { Call, Defined, Logical, Node, RangeLiteral, Token } from "../src/syntax/index.js";
import { isBareNot } from "../src/syntax/query/index.js";
import { group, indent, line, softline, type Doc } from "./builders.js";
import type { Context } from "./context.js";
import { printList } from "./lists.js";

interface Operation {
  left: Node;
  operator: Token;
  right: Node;
}

function asOperation(node: Node): Operation | undefined {
  if (node.kind === "logical") return node;
  if (node.kind !== "call" || node.form !== "binary") return undefined;
  const [right] = node.arguments;
  return node.receiver && right ? { left: node.receiver, operator: node.name, right } : undefined;
}

/** Each operator breaks on its own, so the operands fill the lines. */
export function printBinary(node: Call | Logical, context: Context): Doc {
  const operations: Operation[] = [];
  let first: Node = node;
  for (let next = asOperation(node); next; next = asOperation(first)) {
    operations.push(next);
    first = next.left;
  }
  const parts = [context.print(first)];
  for (const operation of operations.reverse()) parts.push(printOperation(operation, context));
  return parts;
}

function printOperation({ left, operator, right }: Operation, context: Context): Doc {
  const { comments, held } = context;
  const startsAppending = operator.text === "<<" && asOperation(left)?.operator.text !== "<<";
  const isTight = operator.text === "**";
  const staysOnLine = startsAppending || held.covers(operator.start, right.start);
  if (staysOnLine && !comments.has(left.end, right.start)) {
    return [isTight ? operator.text : ` ${operator.text} `, context.print(right)];
  }
  const gap = comments.gap(left.end, right.start, isTight ? softline : line);
  return [isTight ? "" : " ", group([operator.text, indent([gap, context.print(right)])])];
}

export function printUnary(node: Call, context: Context): Doc {
  const { name, receiver } = node;
  if (!receiver) return name.text;
  // `- 1.abs` negates the result and `-1.abs` the number; `!~` is another operator.
  const wouldFuse = /^(?:[-+]\d|!~)/.test(name.text + context.text.charAt(receiver.start));
  const space = isBareNot(node) || (wouldFuse && receiver.start > name.end) ? " " : "";
  const gap = context.comments.gap(name.end, receiver.start, space);
  return [name.text, gap === space ? space : indent(gap), context.print(receiver)];
}

export function printDefined(node: Defined, context: Context): Doc {
  return group(["defined?(", printList([node.value], node, context, { commentBelow: true }), ")"]);
}

export function printRange(node: RangeLiteral, context: Context): Doc {
  const { left, operator, right, parent } = node;
  const space = parent?.kind === "if" && parent.form !== "elsif" ? " " : "";
  return [
    left ? [context.print(left), space] : "",
    operator.text,
    right
      ? [indent(context.comments.gap(operator.end, right.start, space)), context.print(right)]
      : "",
  ];
}
