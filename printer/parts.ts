import type { HashLiteral, Node, Pair } from "../src/syntax/index.js";
import { removeLines, willBreak, type Doc } from "./builders.js";
import type { Context } from "./context.js";
import { keyStyleOf, printKey, type KeyStyle } from "./hashes.js";
import { isOpenSection } from "./held-lines.js";
import { printBlockParameters } from "./parameters.js";

/** For code whose line breaks are not ours to choose, as in an ERB tag. */
export interface PartPrinter {
  /** A node that was typed on one line, on one line. Null if it has no such layout of its own. */
  print(node: Node): Doc | null;
  printKey(pair: Pair): Doc;
}

export function partPrinterFor(context: Context): PartPrinter {
  const styles = new Map<HashLiteral, KeyStyle>();
  const styleOf = ({ parent }: Pair): KeyStyle => {
    if (parent?.kind !== "hash") return "asTyped";
    const style = styles.get(parent) ?? keyStyleOf(parent, context);
    styles.set(parent, style);
    return style;
  };
  return {
    print(node) {
      if (dependsOnParent(node)) return null;
      const isInPipes = node.kind === "parameters" && node.open?.text.startsWith("|");
      const flat = removeLines(
        isInPipes ? printBlockParameters(node, context) : context.print(node),
      );
      return willBreak(flat) ? null : flat;
    },
    printKey: (pair) => removeLines(printKey(pair, styleOf(pair), context)),
  };
}

function dependsOnParent(node: Node): boolean {
  if (node.kind === "block") return node.parent?.kind === "lambda";
  return node.kind === "program" || node.kind === "pair" || isOpenSection(node);
}
