import { printerOfParts, type PartPrinter, type PrintOptions } from "../../printer/index.js";
import type { Doc } from "../../printer/builders.js";
import type { Node, Pair, Tree } from "../syntax/index.js";
import { printDoc } from "./doc-printer.js";

const ENDLESS_LINE = { printWidth: Infinity, tabWidth: 2 };

/** Prints single nodes, each on one line. It gives null for one that has no such layout. */
export class LinePrinter {
  private readonly parts: PartPrinter;

  constructor(tree: Tree, options: PrintOptions) {
    this.parts = printerOfParts(tree, options);
  }

  print(node: Node): string | null {
    return toLine(this.parts.print(node));
  }

  /** With its `:` or `=>`, in the style of its hash. */
  printKey(pair: Pair): string | null {
    return toLine(this.parts.printKey(pair));
  }
}

function toLine(doc: Doc | null): string | null {
  const line = doc === null ? null : printDoc(doc, ENDLESS_LINE);
  return line === null || line.includes("\n") ? null : line.trimStart();
}
