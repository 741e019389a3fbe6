import { childAt, field, type Concrete } from "../concrete/node.js";
import type { Begin, Node, RescueModifier } from "../nodes/index.js";
import { PENDING_BODY, fillClauses } from "./bodies.js";
import type { Context } from "./context.js";
import { NONE } from "./link.js";

export function convertBegin(node: Concrete, context: Context): Begin {
  const keyword = context.token(childAt(node, 0));
  const begin: Begin = {
    kind: "begin",
    start: node.start,
    end: node.end,
    parent: null,
    children: NONE,
    keyword,
    body: PENDING_BODY,
    rescues: [],
    else: null,
    ensure: null,
    close: context.token(childAt(node, -1)),
  };
  fillClauses(begin, node, keyword.end, context);
  return begin;
}

export function convertRescueModifier(node: Concrete, context: Context): Node {
  const statement = context.convert(field(node, "body"));
  const keyword = context.token(childAt(node, 1));
  const fallback = context.convert(field(node, "handler"));
  const { end } = fallback;
  const rescued = (value: Node): RescueModifier => ({
    kind: "rescueModifier",
    start: value.start,
    end,
    parent: null,
    children: NONE,
    value,
    keyword,
    fallback,
  });
  // `a, b = c, d rescue e` rescues the value, where `a = c, d rescue e` rescues the assignment.
  if (statement.kind !== "multipleAssignment" || statement.value.kind === "rescueModifier")
    return rescued(statement);
  statement.value = rescued(statement.value);
  statement.end = end;
  return statement;
}
