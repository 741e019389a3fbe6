import type { Case, CaseIn, In, Node, When } from "../src/syntax/index.js";
import { printHeader } from "./branches.js";
import { align, group, hardline, line, type Doc } from "./builders.js";
import type { Context } from "./context.js";
import { printItems } from "./lists.js";
import { staysOpenEnded } from "./open-ends.js";
import { needsThen } from "./patterns.js";
import { hasHeaderComment, printThenBody } from "./statements.js";

const FILLING_COMMA = group([",", line]);

export function printCase(node: Case | CaseIn, context: Context): Doc {
  const { keyword, subject, branches, close } = node;
  const { comments } = context;
  const clauses: Node[] = node.else ? [...branches, node.else] : branches;
  return [
    "case",
    subject ? [" ", comments.leading(keyword.end, subject.start), context.print(subject)] : "",
    subject && staysOpenEnded(subject, context.text) ? ";" : "",
    comments.beforeBreak((subject ?? keyword).end, (clauses[0] ?? close).start),
    clauses.map((clause) => [hardline, context.print(clause)]),
    hardline,
    "end",
  ];
}

/** The values fill the lines, but take one each if a comment follows them. */
export function printWhen({ keyword, conditions, body }: When, context: Context): Doc {
  const last = conditions.at(-1);
  const headerEnd = (last ?? keyword).end;
  const leading = context.comments.leading(keyword.end, (conditions[0] ?? keyword).start);
  const list = hasHeaderComment(body, headerEnd, context)
    ? group(printItems(conditions, context), { shouldBreak: true })
    : printItems(conditions, context, { separator: FILLING_COMMA });
  return [
    "when ",
    align("when ".length, [leading, list]),
    printThenBody(
      body,
      headerEnd,
      last !== undefined && staysOpenEnded(last, context.text),
      context,
    ),
  ];
}

export function printIn(
  { keyword, pattern, guardKeyword, guard, body }: In,
  context: Context,
): Doc {
  const header = [printHeader(keyword, pattern, context)];
  if (guardKeyword && guard) {
    const comments = context.comments.leading(guardKeyword.end, guard.start);
    header.push(` ${guardKeyword.text} `, align("in ".length, [comments, context.print(guard)]));
  }
  const isOpen = guard ? staysOpenEnded(guard, context.text) : needsThen(pattern, context);
  return [header, printThenBody(body, (guard ?? pattern).end, isOpen, context)];
}
