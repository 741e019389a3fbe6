// Prism tells where it gave up. For two common mistakes, that is not where the mistake is.

import { Lines, type Range } from "../syntax/index.js";
import type { NodeType } from "./prism/layouts.js";
import { toTextRange, type Diagnostic } from "./prism/parse.js";
import type { PrismNode } from "./prism/tree.js";
import { nodesOf } from "./program.js";
import type { Reading } from "./reading.js";

/** Something that opens with a keyword and closes with `end`. */
interface Construct extends Range {
  keyword: string;
  /** The columns at which its `end` would look right. */
  margins: number[];
}

const CONFLICT_MARKER = /^(?:(?:<{7,}|\|{7,}|>{7,})(?: .*)?|={7,})$/gm;
/** Each costs a pass over the text, and the later ones mostly follow from the first. */
const MAX_ERRORS = 50;

const LACKS_END = /^expected (?:an `end` to close|.* to end with `end`)/;
const CUT_SHORT = /^unexpected .*, assuming it is closing/;
const OPENER = /^(?:->|(?:begin|case|class|def|do|for|if|module|unless|until|while)\b)/;
const CONSTRUCTS = new Set<NodeType>([
  ...(["Begin", "Block", "Case", "CaseMatch", "Class", "Def", "For", "If"] as const),
  ...(["Lambda", "Module", "SingletonClass", "Unless", "Until", "While"] as const),
]);

/** Why the text is not Ruby; null when it is. */
export function diagnose(reading: Reading): Diagnostic | null {
  return reading.error && (findConflict(reading) ?? findMissingEnd(reading) ?? reading.error);
}

/** A marker that Ruby takes, as in a heredoc, is only text. */
function findConflict({ text, parsed }: Reading): Diagnostic | null {
  const markers = Array.from(text.matchAll(CONFLICT_MARKER), ({ 0: line, index }) => ({
    start: index,
    end: index + line.length,
  }));
  const errors = parsed.errors.slice(0, MAX_ERRORS).map((error) => toTextRange(parsed, error));
  const marker = markers.find(({ start, end }) =>
    errors.some((error) => start <= error.start && error.start < end),
  );
  const message = "This is the marker of a merge conflict. Resolve the conflict first.";
  return marker ? { ...marker, message } : null;
}

/**
 * What lacks its `end` takes that of the construct around it, and so on outwards, so Prism blames the
 * outermost. The indentation shows who took whose.
 */
function findMissingEnd(reading: Reading): Diagnostic | null {
  const { text, parsed } = reading;
  const index = parsed.errors.findIndex(({ message }) => LACKS_END.test(message));
  const error = parsed.errors[index];
  if (!error) return null;
  const blamed = toTextRange(parsed, error);
  const lines = new Lines(text);
  const constructs = constructsOf(reading, lines);
  let lacking = constructs.findLast(
    ({ start, end }) => start <= blamed.start && blamed.start < end,
  );
  let owner: Construct | undefined;
  for (let taker; lacking && (taker = findTaker(lacking, constructs, lines));) {
    [owner, lacking] = [lacking, taker];
  }
  if (lacking && owner) {
    const { keyword, start, end } = lacking;
    const clue = `The one on line ${lines.lineOf(end)} is indented for the \`${owner.keyword}\` on line ${lines.lineOf(owner.start)}.`;
    return { start, end: start + keyword.length, message: `${noEnd(keyword)} ${clue}` };
  }
  // After some other error, Prism may only have lost its way.
  if (!parsed.errors.slice(0, index).every(({ message }) => CUT_SHORT.test(message))) return null;
  return { ...blamed, message: noEnd(text.slice(blamed.start, blamed.end)) };
}

function noEnd(keyword: string): string {
  return `This \`${keyword}\` is missing its \`end\`.`;
}

/** The construct within `outer` whose `end` is indented for `outer`, and not for itself. */
function findTaker(
  outer: Construct,
  constructs: readonly Construct[],
  lines: Lines,
): Construct | undefined {
  return constructs.find(({ start, end, margins }) => {
    if (start <= outer.start || end > outer.end) return false;
    const line = lines.lineOf(end);
    const column = end - "end".length - lines.startOf(line);
    const startsLine = /^\s*(?=end\b)/.exec(lines.textOf(line))?.[0].length === column;
    return startsLine && outer.margins.includes(column) && column < Math.min(...margins);
  });
}

/** In source order. */
function constructsOf(reading: Reading, lines: Lines): Construct[] {
  const marginAt = (offset: number): number => lines.textOf(lines.lineOf(offset)).search(/\S/);
  const read = (node: PrismNode | null, parent: PrismNode): Construct[] => {
    if (!node || !CONSTRUCTS.has(node.type)) return [];
    const { start, end } = node;
    const [keyword] = OPENER.exec(reading.text.slice(start, end)) ?? [];
    // A body with a `rescue` is a `Begin` too, and starts where its method or block does.
    if (!keyword || (node.type === "Begin" && keyword !== "begin")) return [];
    const other = node.type === "Block" ? marginAt(parent.start) : lines.positionOf(start).column;
    return [{ start, end, keyword, margins: [marginAt(start), other] }];
  };
  return nodesOf(reading)
    .flatMap((parent) => parent.children.flatMap((child) => read(child, parent)))
    .sort((one, other) => one.start - other.start);
}
