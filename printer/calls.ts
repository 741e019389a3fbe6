import type { Call } from "../src/syntax/index.js";
import { bracketsOf, printArguments } from "./arguments.js";
import { printAssigned } from "./assignments.js";
import { printBlockOf } from "./blocks.js";
import { type Doc, group } from "./builders.js";
import { printChain, printSelector } from "./chains.js";
import { printCommand } from "./commands.js";
import type { Context } from "./context.js";
import { printList } from "./lists.js";
import { printBinary, printUnary } from "./operators.js";
import { isCommand } from "./shapes.js";

export function printCall(node: Call, context: Context): Doc {
  switch (node.form) {
    case "method":
      if (isCommand(node)) return printCommand(node, context);
      if (node.receiver) return printChain(node, context);
      if (!node.open && !node.block) return node.name.text;
      return [node.name.text, printArguments(node, context), printBlockOf(node, context)];
    case "binary":
      return printBinary(node, context);
    case "unary":
      return printUnary(node, context);
    case "index":
      return printIndex(node, context);
    case "setter":
    case "indexSetter":
      return printSetter(node, context);
  }
}

function printSetter(node: Call, context: Context): Doc {
  const target =
    node.form === "indexSetter"
      ? printIndex(node, context)
      : [node.receiver ? context.print(node.receiver) : "", printSelector(node, context)];
  const value = node.arguments.at(-1);
  if (!node.equals || !value) return target;
  return printAssigned(target, node.equals, value, context, node.form === "indexSetter");
}

/** The brackets break whenever what stands before them does. */
function printIndex(node: Call, context: Context): Doc {
  const indexes = [node];
  let head = node.receiver;
  for (; head?.kind === "call" && head.form === "index"; head = head.receiver) indexes.push(head);

  let doc = head ? context.print(head) : "";
  for (const index of indexes.reverse()) {
    const items = index.equals ? index.arguments.slice(0, -1) : index.arguments;
    const brackets = bracketsOf(index) ?? index.name;
    const isEmpty = items.length === 0 && !context.comments.has(brackets.start, brackets.end);
    const list = isEmpty ? "" : printList(items, brackets, context, { commentBelow: true });
    doc = [group([doc, "[", list, "]"]), printBlockOf(index, context)];
  }
  return doc;
}
