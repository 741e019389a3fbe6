import {
  findDifference,
  readAs,
  releaseProgram,
  type Difference,
  type Reading,
} from "../guard/index.js";
import type { Node, Range, Tree } from "../syntax/index.js";
import { contains } from "../syntax/query/ranges.js";
import { ourBug } from "./errors.js";
import { KeptStatements } from "./kept-statements.js";
import { narrow } from "./narrowing.js";
import type { ParsedSource } from "./source.js";

export interface Printed {
  text: string;
  /** Statements that the grammar could not read or the printer got wrong, in `source.tree.text`. */
  keptAsTyped: Range[];
  /** How Ruby reads the printed text, which saves a parse if that is opened next. */
  reading: Reading;
}

const HARMS: Record<Difference["subject"], string> = {
  encoding: "Formatting would change the file's encoding",
  shebang: "Formatting would move the shebang, or make one of a comment",
  syntax: "Formatting would make this code invalid",
  meaning: "Formatting would change what this code means",
  comment: "Formatting would lose, move or change this comment",
  data: "Formatting would change the data section",
};

/**
 * Prints until the guard accepts the output. After each rejection, more statements are kept as
 * typed.
 */
export function printGuarded(
  { tree, reading, verbatim }: ParsedSource,
  print: (keepAsTyped: readonly Range[]) => string,
): Printed {
  releaseProgram(reading);
  let margin = "";
  const attempt = (kept: readonly Range[]): Printed | Difference => {
    const text = margin + print(kept);
    const printed = text === tree.text ? reading : readAs(text, reading.version);
    const difference = printed === reading ? null : findDifference(reading, printed);
    return difference ?? { text, keptAsTyped: [...verbatim, ...kept], reading: printed };
  };

  const kept = new KeptStatements();
  let result = attempt([]);
  while ("subject" in result) {
    if (result.subject === "encoding" && !margin) {
      // Below a blank line `# encoding: ascii` does nothing, and the blank line has to stay.
      margin = "\n";
    } else if (!kept.widen(statementsAround(tree, result))) {
      throw ourBug(HARMS[result.subject], tree.lines.positionOf(result.start));
    }
    result = attempt(kept.ranges);
  }
  return narrow(result, kept.ranges, reading, (fewer) => {
    const printed = attempt(fewer);
    return "subject" in printed ? null : printed;
  });
}

/** Innermost first, and last the whole program. */
function statementsAround({ program, heredocs, lines }: Tree, range: Range): Range[] {
  // What lies in a heredoc belongs to the statement that opens it.
  const target = heredocs.find(({ content }) => contains(content, range)) ?? range;
  const line = { start: lines.startOf(lines.lineOf(target.start)), end: target.start };
  const statements: Range[] = [];
  let node: Node | undefined = program.body;
  while (node) {
    const children: readonly Node[] = node.children;
    const inner = children.find((child) => contains(child, target));
    if (node.kind === "body") {
      // A comment lies in no statement, but may trail one.
      const statement =
        inner ?? children.findLast(({ end }) => contains(line, { start: end, end }));
      if (statement) statements.push(statement);
    }
    node = inner;
  }
  return [...statements.reverse(), program].map(({ start, end }) => ({ start, end }));
}
