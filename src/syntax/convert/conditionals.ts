import {
  childAt,
  childOfType,
  field,
  namedChildren,
  optionalField,
  type Concrete,
} from "../concrete/node.js";
import type { Case, Else, If, Node, When } from "../nodes/index.js";
import { bodyOf, convertClause, convertThen } from "./bodies.js";
import type { Context } from "./context.js";
import { NONE } from "./link.js";

/** A range that is tested, however it is wrapped, is a flip-flop. */
export function asCondition(condition: Node): Node {
  const pending = [condition];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.kind === "range") node.flipFlop = true;
    else if (node.kind === "logical") pending.push(node.left, node.right);
    else if (node.kind === "parentheses" && node.body.statements.length === 1) {
      pending.push(...node.body.statements);
    }
  }
  return condition;
}

/** Loops over the `elsif`s, of which there can be hundreds. */
export function convertIf(node: Concrete, context: Context): If {
  const outermost = convertBranch(node, "block", context);
  const elsifs: If[] = [];
  let last = outermost;
  let alternative = optionalField(node, "alternative");
  for (; alternative?.type === "elsif"; alternative = optionalField(alternative, "alternative")) {
    last = last.else = convertBranch(alternative, "elsif", context);
    context.checkChain(elsifs.push(last), node);
  }
  if (alternative) last.else = convertClause("else", alternative, context);
  const { end } = last.else ?? last.body;
  for (const elsif of elsifs) elsif.end = end;
  outermost.close = context.token(childAt(node, -1));
  return outermost;
}

function convertBranch(node: Concrete, form: "block" | "elsif", context: Context): If {
  const keyword = context.token(childAt(node, 0));
  const condition = asCondition(context.convert(field(node, "condition")));
  const { thenKeyword, body } = convertThen(optionalField(node, "consequence"), condition, context);
  return {
    kind: "if",
    start: node.start,
    end: node.end,
    parent: null,
    children: NONE,
    form,
    keyword,
    negated: keyword.text === "unless",
    condition,
    thenKeyword,
    body,
    else: null,
    close: null,
  };
}

export function convertIfModifier(node: Concrete, context: Context): If {
  const body = bodyOf([context.convert(field(node, "body"))], node.start);
  const keyword = context.token(childAt(node, 1));
  const condition = asCondition(context.convert(field(node, "condition")));
  return {
    kind: "if",
    start: body.start,
    end: condition.end,
    parent: null,
    children: NONE,
    form: "modifier",
    keyword,
    negated: keyword.text === "unless",
    condition,
    thenKeyword: null,
    body,
    else: null,
    close: null,
  };
}

export function convertTernary(node: Concrete, context: Context): If {
  const condition = asCondition(context.convert(field(node, "condition")));
  const body = bodyOf([context.convert(field(node, "consequence"))], node.start);
  const colon = context.token(childAt(node, 3));
  const otherwise = bodyOf([context.convert(field(node, "alternative"))], node.start);
  const { end } = otherwise;
  const elseBranch: Else = {
    kind: "else",
    start: colon.start,
    end,
    parent: null,
    children: NONE,
    keyword: colon,
    body: otherwise,
  };
  return {
    kind: "if",
    start: condition.start,
    end,
    parent: null,
    children: NONE,
    form: "ternary",
    keyword: context.token(childAt(node, 1)),
    negated: false,
    condition,
    thenKeyword: null,
    body,
    else: elseBranch,
    close: null,
  };
}

export function convertCase(node: Concrete, context: Context): Case {
  return {
    kind: "case",
    start: node.start,
    end: node.end,
    parent: null,
    children: NONE,
    keyword: context.token(childAt(node, 0)),
    subject: context.convertOptional(optionalField(node, "value")),
    branches: node.children
      .filter((child) => child.type === "when")
      .map((child) => convertWhen(child, context)),
    else: convertCaseElse(node, context),
    close: context.token(childAt(node, -1)),
  };
}

export function convertCaseElse(node: Concrete, context: Context): Else | null {
  const clause = childOfType(node, "else");
  return clause && convertClause("else", clause, context);
}

function convertWhen(node: Concrete, context: Context): When {
  const keyword = context.token(childAt(node, 0));
  const conditions = namedChildren(node)
    .filter((child) => child.field === "pattern")
    .map((pattern) => context.convert(childAt(pattern, 0)));
  const { thenKeyword, body } = convertThen(
    optionalField(node, "body"),
    conditions.at(-1) ?? keyword,
    context,
  );
  return {
    kind: "when",
    start: node.start,
    end: body.end,
    parent: null,
    children: NONE,
    keyword,
    conditions,
    thenKeyword,
    body,
  };
}
