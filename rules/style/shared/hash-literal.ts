import {
  isCommand,
  isKind,
  parenthesizeArguments,
  replace,
  type Edit,
} from "../../../src/lint/index.js";
import type { Node } from "../../../src/syntax/index.js";

/** Puts `{ … }` in the node's place. In `puts {}` the braces would be a block. */
export function replaceWithHash(node: Node, literal: string): Edit[] {
  let argument = node;
  while (argument.parent?.start === node.start) argument = argument.parent;
  const call = argument.parent;
  const opensCommand =
    isKind(call, ["call", "super", "yield"]) && isCommand(call) && call.arguments[0] === argument;
  return [replace(node, literal), ...(opensCommand ? parenthesizeArguments(call) : [])];
}
