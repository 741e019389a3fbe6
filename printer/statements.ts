import type { Body, Comment, Node, Program, Range } from "../src/syntax/index.js";
import { contains, isBareName, isIgnoreComment } from "../src/syntax/query/index.js";
import { printAsTyped } from "./as-typed.js";
import { hardline, indent, type Doc } from "./builders.js";
import { printComment, printTrailing } from "./comments.js";
import type { Context } from "./context.js";
import { withDisarmingSemicolons, wouldBecomeShebang } from "./file-start.js";
import { staysOpenEnded } from "./open-ends.js";
import { endOfSection } from "./sections.js";

/** These get a blank line on both sides. Syntax Tree does not count `module_function`. */
const SET_APART = new Set(["private", "protected", "public"]);
const BLANK_LINE: Doc = [hardline, hardline];

export function printProgram({ body, data }: Program, context: Context): Doc {
  const end = data?.start ?? context.text.length;
  const above = withDisarmingSemicolons(context.comments.take(0, startOf(body, end)), context.text);
  const lines = printLines(body, above, end, context);
  const margin = wouldBecomeShebang(above[0]) ? hardline : "";
  const code = lines.length > 0 ? [margin, lines, hardline] : "";
  if (!data) return code;
  const gap = lines.length > 0 && followsBlankLine(data, context.text) ? hardline : "";
  return [code, gap, context.text.slice(data.start, data.end)];
}

/**
 * The statements and comments from the end of a header to the keyword that follows, indented. It
 * is the empty string if there are none, and leaves the last line break to the caller.
 */
export function printBody(
  body: Body,
  from: number,
  context: Context,
  separator: Doc = hardline,
): Doc {
  const to = endOfSection(body);
  const comments = context.comments.take(from, startOf(body, to));
  const onHeader = comments[0]?.ownLine === false ? comments[0] : undefined;
  const lines = printLines(body, onHeader ? comments.slice(1) : comments, to, context);
  const indented = lines.length > 0 ? indent([separator, lines]) : "";
  return onHeader ? [printTrailing(onHeader), indented] : indented;
}

/** The body of an `if`, `when`, `in` or `rescue`, with a `then` where it cannot do without. */
export function printThenBody(body: Body, from: number, needsThen: boolean, context: Context): Doc {
  const [first] = body.statements;
  if (first && context.held.covers(from, first.start))
    return printBody(body, from, context, " then ");
  return [needsThen ? " then" : "", printBody(body, from, context)];
}

/** Like `printBody`, but a comment on the header moves to a line of its own, if it may. */
export function printBodyBelow(body: Body, from: number, context: Context): Doc {
  if (!context.comments.canMoveDown(from)) return printBody(body, from, context);
  const to = endOfSection(body);
  const lines = printLines(body, context.comments.take(from, startOf(body, to)), to, context);
  return lines.length > 0 ? indent([hardline, lines]) : "";
}

export function hasHeaderComment(body: Body, from: number, { comments }: Context): boolean {
  return comments.peek(from, startOf(body, endOfSection(body)))[0]?.ownLine === false;
}

/** The statements alone, for a body that has no lines of its own, as before a modifier. */
export function printStatements(body: Body, context: Context): Doc {
  return printLines(body, [], body.end, context);
}

function startOf(body: Body, otherwise: number): number {
  return body.statements[0]?.start ?? otherwise;
}

function printLines(body: Body, leading: readonly Comment[], to: number, context: Context): Doc[] {
  const { statements } = body;
  const parts: Doc[] = [];
  let previous: Node | Comment | undefined;
  const add = (item: Node | Comment, doc: Doc): void => {
    if (previous) parts.push(separatorOf(previous, item, context));
    parts.push(doc);
    previous = item;
  };

  for (const comment of leading) add(comment, printComment(comment));
  statements.forEach((statement, index) => {
    const next = statements[index + 1];
    add(statement, printStatement(statement, asksToIgnore(previous), context));
    const sharesLine = next && context.held.covers(statement.end, next.start);
    if (sharesLine || (next && staysOpenEnded(statement, context.text))) parts.push(";");
    context.comments.take(statement.end, next?.start ?? to).forEach((comment, position) => {
      if (position === 0 && !comment.ownLine) parts.push(printTrailing(comment));
      else add(comment, printComment(comment));
    });
  });
  return parts;
}

function printStatement(node: Node, ignored: boolean, context: Context): Doc {
  const { comments, options } = context;
  const expected = comments.taken + comments.count(node.start, node.end);
  if (!ignored && !options.keepAsTyped?.some((range) => contains(range, node))) {
    const doc = context.print(node);
    if (comments.taken === expected) return doc;
    options.onStrayComment?.(node);
  }
  comments.taken = expected;
  return printAsTyped(node, context);
}

function asksToIgnore(item: Node | Comment | undefined): boolean {
  return item !== undefined && !("kind" in item) && isIgnoreComment(item);
}

function separatorOf(previous: Node | Comment, next: Node | Comment, { held, text }: Context): Doc {
  if ("kind" in next && held.covers(previous.end, next.start)) return " ";
  return needsBlankLine(previous, next, text) ? BLANK_LINE : hardline;
}

function needsBlankLine(previous: Node | Comment, next: Node | Comment, text: string): boolean {
  return (
    followsBlankLine(next, text) || isSetApart(previous) || isSetApart(next) || endsInElse(previous)
  );
}

/** Syntax Tree sets a blank line after `begin … rescue … else … end`. */
function endsInElse(item: Node | Comment): boolean {
  if (!("kind" in item)) return false;
  const node = item.kind === "assignment" ? item.value : item;
  return node.kind === "begin" && !node.ensure && (node.else?.body.statements.length ?? 0) > 0;
}

function isSetApart(item: Node | Comment): boolean {
  return "kind" in item && isBareName(item) && SET_APART.has(item.method);
}

function followsBlankLine({ start }: Range, text: string): boolean {
  let lineEnds = 0;
  for (let at = start - 1; lineEnds < 2; at--) {
    const character = text[at];
    if (character === "\n") lineEnds++;
    else if (character !== " " && character !== "\t") return false;
  }
  return true;
}
