import { TOKEN, childAt, optionalField, type Concrete } from "../concrete/node.js";
import type {
  Body,
  Clauses,
  Else,
  Ensure,
  Hook,
  Node,
  Parentheses,
  Range,
  Rescue,
} from "../nodes/index.js";
import { convertTarget } from "./assignments.js";
import { convertElements } from "./collections.js";
import type { Context } from "./context.js";
import { NONE } from "./link.js";

/** `headerEnd` is where the body sits if it is empty. */
export function bodyOf(statements: Node[], headerEnd: number): Body {
  const start = statements[0]?.start ?? headerEnd;
  const end = statements.at(-1)?.end ?? headerEnd;
  return { kind: "body", start, end, parent: null, children: NONE, statements };
}

export function convertBody(holder: Concrete | null, headerEnd: number, context: Context): Body {
  const statements: Node[] = [];
  for (const child of holder?.children ?? []) {
    if (isStatement(child)) statements.push(context.convert(child));
  }
  return bodyOf(statements, headerEnd);
}

function isStatement({ type }: Concrete): boolean {
  switch (type) {
    case TOKEN:
    case "empty_statement":
    case "rescue":
    case "else":
    case "ensure":
    case "uninterpreted":
      return false;
    default:
      return true;
  }
}

/** A node that opens a scope exists before its contents do; this is its body until then. */
export const PENDING_BODY: Body = bodyOf([], 0);

/** Fills in the body of `owner` and the `rescue`, `else` and `ensure` after it. */
export function fillClauses(
  owner: Clauses,
  holder: Concrete | null,
  headerEnd: number,
  context: Context,
): void {
  owner.body = convertBody(holder, headerEnd, context);
  for (const child of holder?.children ?? []) {
    if (child.type === "rescue") owner.rescues.push(convertRescue(child, context));
    else if (child.type === "else") owner.else = convertClause("else", child, context);
    else if (child.type === "ensure") owner.ensure = convertClause("ensure", child, context);
  }
}

export function convertClause(kind: "else", node: Concrete, context: Context): Else;
export function convertClause(kind: "ensure", node: Concrete, context: Context): Ensure;
export function convertClause(
  kind: "else" | "ensure",
  node: Concrete,
  context: Context,
): Else | Ensure {
  const keyword = context.token(childAt(node, 0));
  const body = convertBody(node, keyword.end, context);
  return { kind, start: keyword.start, end: body.end, parent: null, children: NONE, keyword, body };
}

/** What follows the header of an `if`, `when`, `in` or `rescue`. */
export function convertThen(
  holder: Concrete | null,
  header: Range,
  context: Context,
): Pick<Rescue, "thenKeyword" | "body"> {
  const thenKeyword = context.findToken(holder, "then");
  return { thenKeyword, body: convertBody(holder, (thenKeyword ?? header).end, context) };
}

function convertRescue(node: Concrete, context: Context): Rescue {
  const keyword = context.token(childAt(node, 0));
  const list = optionalField(node, "exceptions");
  const exceptions = list ? convertElements(list.children, context) : [];
  const variable = optionalField(node, "variable");
  const target = variable && convertTarget(childAt(variable, 1), context);
  const header = target ?? exceptions.at(-1) ?? keyword;
  const { thenKeyword, body } = convertThen(optionalField(node, "body"), header, context);
  return {
    kind: "rescue",
    start: keyword.start,
    end: body.end,
    parent: null,
    children: NONE,
    keyword,
    exceptions,
    operator: context.findToken(variable, "=>"),
    target,
    thenKeyword,
    body,
  };
}

export function parenthesesOf({ start, end }: Range, body: Body): Parentheses {
  return { kind: "parentheses", start, end, parent: null, children: NONE, body };
}

export function convertParentheses(node: Concrete, context: Context): Parentheses {
  return parenthesesOf(node, convertBody(node, node.start + 1, context));
}

export function convertHook(node: Concrete, context: Context): Hook {
  const open = context.token(childAt(node, 1));
  return {
    kind: "hook",
    start: node.start,
    end: node.end,
    parent: null,
    children: NONE,
    keyword: context.token(childAt(node, 0)),
    open,
    body: convertBody(node, open.end, context),
    close: context.token(childAt(node, -1)),
  };
}
