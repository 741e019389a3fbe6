import type { Tree } from "../src/syntax/index.js";
import { migrationNames } from "../src/syntax/query/migration-names.js";
import type { Doc } from "./builders.js";
import { Comments } from "./comments.js";
import type { Context } from "./context.js";
import { HeldLines } from "./held-lines.js";
import { printOnOneLine } from "./one-line.js";
import type { PrintOptions } from "./options.js";
import { partPrinterFor, type PartPrinter } from "./parts.js";
import { printNode } from "./table.js";

export type { PrintOptions } from "./options.js";
export type { PartPrinter } from "./parts.js";

export function printTree(tree: Tree, options: PrintOptions): Doc {
  return contextFor(tree, options).print(tree.program);
}

/** The comments are left to the caller. */
export function printerOfParts(tree: Tree, options: PrintOptions): PartPrinter {
  return partPrinterFor(contextFor({ ...tree, comments: [] }, options));
}

function contextFor(tree: Tree, options: PrintOptions): Context {
  const context: Context = {
    text: tree.text,
    options,
    comments: new Comments(tree),
    held: new HeldLines(tree),
    heredocs: tree.heredocs.toSorted((a, b) => a.start - b.start),
    migrationNames: new Set(migrationNames(tree)),
    print(node) {
      const doc = printNode(node, context);
      return context.held.covers(node.start, node.end) ? printOnOneLine(node, doc, context) : doc;
    },
  };
  return context;
}
