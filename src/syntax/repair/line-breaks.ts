import { pathTo, type Concrete, type ConcreteTree } from "../concrete/node.js";
import { byStart } from "../concrete/subtrees.js";
import type { Range } from "../nodes/index.js";
import type { StandIn } from "./stand-in.js";

const LINE_BREAKS = /(?:[ \t]*(?:#.*)?\n)+[ \t]*/y;
const NO_OPERAND = /[)\]},;=]|(?:end|then|do|else|elsif|when|in|rescue|ensure|and|or|__END__)\b|$/y;

/** After the operator of a range or the comma of a pattern, a line goes on in the next. */
export function repairContinuedLine(operator: Range, standIn: StandIn): void {
  LINE_BREAKS.lastIndex = operator.end;
  if (!LINE_BREAKS.test(standIn.text)) return;
  const end = (NO_OPERAND.lastIndex = LINE_BREAKS.lastIndex);
  if (!NO_OPERAND.test(standIn.text)) joinLines({ start: operator.end, end }, standIn);
}

/** Since Ruby 4.0 a logical operator may start a line. */
export function repairLeadingOperator(operator: Range, standIn: StandIn, tree: ConcreteTree): void {
  let start = operator.start;
  for (;;) {
    while (/\s/.test(standIn.text.charAt(start - 1))) start--;
    const [leaf] = pathTo(tree, start - 1);
    if (leaf?.type !== "comment") break;
    start = leaf.start;
  }
  if (standIn.text[start - 1] !== "\\") joinLines({ start, end: operator.start }, standIn);
}

/** Blanks white space and comments, so that what follows continues the line. */
function joinLines(range: Range, standIn: StandIn): void {
  const matches = standIn.text.slice(range.start, range.end).matchAll(/#.*/g);
  const comments = Array.from(matches, (match): Concrete => {
    const start = range.start + match.index;
    return { type: "comment", field: "", start, end: start + match[0].length, children: [] };
  });
  standIn.cover(range, "", (_, tree) => {
    tree.comments.push(...comments);
    tree.comments.sort(byStart);
  });
}

/**
 * The grammar ends a block comment at any `=end`, and takes `=begin` for an assignment where one
 * could stand. One long line comment stands in for it.
 */
export function repairBlockComment(range: Range, standIn: StandIn, tree: ConcreteTree): void {
  const [leaf] = pathTo(tree, range.start);
  if (leaf?.start === range.start && (leaf.end !== range.end || tree.errorAt !== null))
    standIn.cover(range, "#");
}
