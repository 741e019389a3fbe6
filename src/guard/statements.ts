import type { Range } from "../syntax/index.js";
import { textOf, toTextRange, type Parse } from "./prism/parse.js";
import { buildTree, type PrismNode } from "./prism/tree.js";
import type { Reading } from "./reading.js";

const NEWLINE = 10;

/**
 * Returns a function that lists the statements around an offset, innermost first, each with its
 * heredoc bodies. Only those that have their lines to themselves count, as only they can be cut out
 * cleanly. The last resorts are all the statements together, and the whole text.
 */
export function locateStatements({ parsed }: Reading): (offset: number) => Range[] {
  const program = buildTree(parsed, (node) => node)?.children[0];
  const text = textOf(parsed, { start: 0, end: parsed.source.length });
  return (offset) => {
    const byteOffset = new TextEncoder().encode(text.slice(0, offset)).length;
    // Ruby stops reading at a NUL, ^D or ^Z, so there may be text beyond the last statement.
    const everything = { start: 0, end: text.trimEnd().length };
    if (!program || byteOffset >= program.reach) return [everything];
    const statements = statementsAround(program, byteOffset).filter((node) =>
      ownsItsLines(parsed, node),
    );
    const ranges = [...statements.reverse(), program].map((node) =>
      toTextRange(parsed, { start: node.start, end: endOf(parsed, node) }),
    );
    return [...ranges, everything];
  };
}

/** Every statement that has its lines to itself, in source order, with its heredoc bodies. */
export function listStatements({ parsed }: Reading): Range[] {
  const found: Range[] = [];
  buildTree(parsed, (node) => {
    for (const child of node.type === "Statements" ? node.children : []) {
      if (child && ownsItsLines(parsed, child)) {
        found.push({ start: child.start, end: endOf(parsed, child) });
      }
    }
    return node;
  });
  found.sort((left, right) => left.start - right.start || right.end - left.end);
  // Counting from the start of the file each time would be quadratic.
  let [bytes, start] = [0, 0];
  return found.map((range) => {
    start += textOf(parsed, { start: bytes, end: range.start }).length;
    bytes = range.start;
    return { start, end: start + textOf(parsed, range).length };
  });
}

function statementsAround(program: PrismNode, offset: number): PrismNode[] {
  const statements: PrismNode[] = [];
  const pending = [program];
  for (let node = pending.pop(); node; node = pending.pop()) {
    for (const child of node.children) {
      if (!child || offset < child.start || offset > child.reach) continue;
      if (node.type === "Statements") statements.push(child);
      pending.push(child);
    }
  }
  return statements;
}

function ownsItsLines(parsed: Parse, { start, end }: PrismNode): boolean {
  const { source } = parsed;
  const lineStart = source.lastIndexOf(NEWLINE, start) + 1;
  const lineEnd = source.indexOf(NEWLINE, end);
  const before = textOf(parsed, { start: lineStart, end: start });
  const after = textOf(parsed, { start: end, end: lineEnd < 0 ? source.length : lineEnd });
  return before.trim() === "" && /^\s*(#|$)/.test(after);
}

/** Prism counts the line end after a heredoc's terminator as part of it. */
function endOf({ source }: Parse, { reach }: PrismNode): number {
  return source[reach - 1] === NEWLINE ? reach - 1 : reach;
}
