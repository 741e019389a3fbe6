import { childAt, field, type Concrete } from "../concrete/node.js";
import type { For, Range, While } from "../nodes/index.js";
import { convertTarget } from "./assignments.js";
import { bodyOf, convertBody } from "./bodies.js";
import { asCondition } from "./conditionals.js";
import type { Context } from "./context.js";
import { NONE } from "./link.js";

export function convertWhile(node: Concrete, context: Context): While {
  const keyword = context.token(childAt(node, 0));
  const condition = asCondition(context.convert(field(node, "condition")));
  const { doKeyword, body, close } = convertLoopBody(node, condition, context);
  return {
    kind: "while",
    start: node.start,
    end: node.end,
    parent: null,
    children: NONE,
    form: "block",
    keyword,
    negated: keyword.text === "until",
    postTest: false,
    condition,
    doKeyword,
    body,
    close,
  };
}

export function convertWhileModifier(node: Concrete, context: Context): While {
  const statement = context.convert(field(node, "body"));
  const keyword = context.token(childAt(node, 1));
  const condition = asCondition(context.convert(field(node, "condition")));
  return {
    kind: "while",
    start: statement.start,
    end: condition.end,
    parent: null,
    children: NONE,
    form: "modifier",
    keyword,
    negated: keyword.text === "until",
    postTest: statement.kind === "begin",
    condition,
    doKeyword: null,
    body: bodyOf([statement], node.start),
    close: null,
  };
}

export function convertFor(node: Concrete, context: Context): For {
  const target = convertTarget(field(node, "pattern"), context);
  const clause = field(node, "value");
  const collection = context.convert(childAt(clause, 1));
  const { doKeyword, body, close } = convertLoopBody(node, collection, context);
  return {
    kind: "for",
    start: node.start,
    end: node.end,
    parent: null,
    children: NONE,
    keyword: context.token(childAt(node, 0)),
    target,
    inKeyword: context.token(childAt(clause, 0)),
    collection,
    doKeyword,
    body,
    close,
  };
}

function convertLoopBody(
  loop: Concrete,
  header: Range,
  context: Context,
): Pick<For, "doKeyword" | "body" | "close"> {
  const holder = field(loop, "body");
  const doKeyword = context.findToken(holder, "do");
  const body = convertBody(holder, (doKeyword ?? header).end, context);
  return { doKeyword, body, close: context.token(childAt(holder, -1)) };
}
