import {
  commandOpenedBy,
  parenthesizeArguments,
  replace,
  type Edit,
} from "../../../src/lint/index.js";
import type { Node } from "../../../src/syntax/index.js";

/** Puts `{ … }` in the node's place. In `puts {}` the braces would be a block. */
export function replaceWithHash(node: Node, literal: string): Edit[] {
  const command = commandOpenedBy(node);
  return [replace(node, literal), ...(command ? parenthesizeArguments(command) : [])];
}
