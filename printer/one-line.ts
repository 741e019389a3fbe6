import type { Node } from "../src/syntax/index.js";
import { printAsTyped } from "./as-typed.js";
import { removeLines, willBreak, type Doc } from "./builders.js";
import type { Context } from "./context.js";
import { isOpenSection } from "./held-lines.js";

/** A node on a held line. One that has no layout for a single line, such as a `def`, is as typed. */
export function printOnOneLine(node: Node, doc: Doc, context: Context): Doc {
  if (isOpenSection(node)) return doc;
  const flat = removeLines(doc);
  if (!willBreak(flat)) return flat;
  return [node.kind === "block" ? " " : "", printAsTyped(node, context)];
}
