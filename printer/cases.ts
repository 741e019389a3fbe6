import type { Case, CaseIn, In, Node, When } from "../src/syntax/index.js";
import { align, type Doc, group, hardline, line } from "./builders.js";
import { printElse, printHeader } from "./conditionals.js";
import type { Context } from "./context.js";
import { printItems } from "./lists.js";
import { needsThen } from "./patterns.js";
import { isOpenEnded } from "./shapes.js";
import { printBody } from "./statements.js";

const FILLING_COMMA = group([",", line]);

export function printCase(node: Case | CaseIn, context: Context): Doc {
  const { keyword, subject, branches, close } = node;
  const { comments } = context;
  const parts: Doc[] = [
    "case",
    subject ? [" ", comments.leading(keyword.end, subject.start), context.print(subject)] : "",
    comments.beforeBreak((subject ?? keyword).end, (branches[0] ?? node.else ?? close).start),
  ];
  branches.forEach((branch, index) => {
    const to = (branches[index + 1] ?? node.else ?? close).start;
    const headerEnd =
      branch.kind === "when" ? branch.conditions.at(-1) : (branch.guard ?? branch.pattern);
    parts.push(hardline, context.print(branch));
    parts.push(printBody(branch.body, (headerEnd ?? branch.keyword).end, to, context));
  });
  if (node.else) parts.push(hardline, printElse(node.else, close.start, context));
  return [parts, hardline, "end"];
}

/** The header alone: the case knows where the body's comments end. */
export function printWhen({ keyword, conditions, body }: When, context: Context): Doc {
  const { comments } = context;
  const first = conditions[0];
  const last = conditions.at(-1);
  if (!first || !last) return "when";
  const leading = comments.leading(keyword.end, first.start);
  const endsInComment =
    comments.peek(last.end, body.statements[0]?.start ?? nextToken(last, context))[0]?.ownLine ===
    false;
  const list = endsInComment
    ? group(printItems(conditions, context), { shouldBreak: true })
    : fillItems(conditions, context);
  return [
    "when ",
    align("when ".length, [leading, list]),
    isOpenEnded(last, context.text) ? " then" : "",
  ];
}

function nextToken(node: Node, { text }: Context): number {
  const lineEnd = text.indexOf("\n", node.end);
  return lineEnd < 0 ? text.length : lineEnd;
}

function fillItems(items: readonly Node[], context: Context): Doc {
  return items.map((item, index) => {
    const previous = items[index - 1];
    if (!previous) return context.print(item);
    const separator = context.comments.has(previous.end, item.start)
      ? [",", context.comments.gap(previous.end, item.start, line)]
      : FILLING_COMMA;
    return [separator, context.print(item)];
  });
}

export function printIn({ keyword, pattern, guardKeyword, guard }: In, context: Context): Doc {
  const header = printHeader(keyword, pattern, context);
  if (!guardKeyword || !guard) return [header, needsThen(pattern, context) ? " then" : ""];
  const comments = context.comments.leading(guardKeyword.end, guard.start);
  return [header, ` ${guardKeyword.text} `, align("in ".length, [comments, context.print(guard)])];
}
