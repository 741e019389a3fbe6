import type { Call, Constant, Node } from "../src/syntax/index.js";
import { isCommand } from "../src/syntax/query/index.js";
import { bracketsOf, printArguments } from "./arguments.js";
import { printAssigned } from "./assignments.js";
import { printBlockOf } from "./blocks.js";
import { group, type Doc } from "./builders.js";
import { headOfChain, printChain } from "./chains.js";
import { printCommand } from "./commands.js";
import type { Context } from "./context.js";
import { printList } from "./lists.js";
import { printBinary, printUnary } from "./operators.js";
import { printSelector } from "./selectors.js";

export function printCall(node: Call, context: Context): Doc {
  if (node.form === "binary") return printBinary(node, context);
  if (node.form === "unary") return printUnary(node, context);
  if (node.receiver) return printSuffixes(node, context);
  if (isCommand(node)) return printCommand(node, node.name.text, context);
  if (!node.open && !node.block) return node.name.text;
  return [node.name.text, printArguments(node, context), printBlockOf(node, context)];
}

export function printConstant(node: Constant, context: Context): Doc {
  if (node.scope) return printSuffixes(node, context);
  return node.operator ? `::${node.name.text}` : node.name.text;
}

/** `a.b.c`, `a[b]` and `A::B` in any mix. It loops, as they can be thousands deep on the left. */
function printSuffixes(node: Call | Constant, context: Context): Doc {
  const suffixes: (Call | Constant)[] = [];
  let head: Node = node;
  while (head.kind === "call" || head.kind === "constant") {
    const next = headOf(head);
    if (!next) break;
    suffixes.push(head);
    head = next;
  }
  let doc = context.print(head);
  let count = 0;
  for (let suffix = suffixes.pop(); suffix; suffix = suffixes.pop()) {
    // Past a line's worth of suffixes nothing fits, and measuring each would be quadratic.
    doc = printSuffix(suffix, doc, ++count > context.options.printWidth, context);
  }
  return doc;
}

function headOf(node: Call | Constant): Node | null {
  if (node.kind === "constant") return node.scope;
  if (node.form === "binary" || node.form === "unary" || !node.receiver) return null;
  return node.form === "method" && !isCommand(node) ? headOfChain(node) : node.receiver;
}

function printSuffix(node: Call | Constant, head: Doc, tooLong: boolean, context: Context): Doc {
  if (node.kind === "constant") return [head, `::${node.name.text}`];
  if (node.form === "method" && !isCommand(node)) return printChain(node, head, context);
  const isIndex = node.form === "index" || node.form === "indexSetter";
  const target = isIndex
    ? printIndex(node, head, tooLong, context)
    : [head, printSelector(node, context)];
  if (node.form === "method") return printCommand(node, target, context);
  const value = node.arguments.at(-1);
  return node.equals && value
    ? printAssigned(target, node.equals, value, context, isIndex)
    : target;
}

/** The brackets break whenever what stands before them does. */
function printIndex(node: Call, head: Doc, shouldBreak: boolean, context: Context): Doc {
  const items = node.equals ? node.arguments.slice(0, -1) : node.arguments;
  const brackets = bracketsOf(node) ?? node.name;
  const isEmpty = items.length === 0 && !context.comments.has(brackets.start, brackets.end);
  const list = isEmpty ? "" : printList(items, brackets, context, { commentBelow: true });
  const doc = group([head, "[", list, "]"], { shouldBreak });
  return node.block ? [doc, context.print(node.block)] : doc;
}
