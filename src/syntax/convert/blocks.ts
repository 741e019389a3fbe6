import { childAt, field, optionalField, type Concrete } from "../concrete/node.js";
import type { Block, Lambda } from "../nodes/index.js";
import { PENDING_BODY, fillClauses } from "./bodies.js";
import type { Context } from "./context.js";
import { NONE } from "./link.js";
import { fillParameters } from "./parameters.js";

export function convertBlock(node: Concrete, parameters: Concrete | null, context: Context): Block {
  const open = context.token(childAt(node, 0));
  const block: Block = {
    kind: "block",
    start: Math.min(node.start, parameters?.start ?? node.start),
    end: node.end,
    parent: null,
    children: NONE,
    form: node.type === "block" ? "braces" : "do",
    open,
    parameters: null,
    implicit: null,
    body: PENDING_BODY,
    rescues: [],
    else: null,
    ensure: null,
    close: context.token(childAt(node, -1)),
  };
  context.inScope(block, () => {
    fillParameters(block, parameters, context);
    const headerEnd = Math.max(open.end, parameters?.end ?? 0);
    fillClauses(block, optionalField(node, "body"), headerEnd, context);
  });
  return block;
}

export function convertLambda(node: Concrete, context: Context): Lambda {
  return {
    kind: "lambda",
    start: node.start,
    end: node.end,
    parent: null,
    children: NONE,
    arrow: context.token(childAt(node, 0)),
    block: convertBlock(field(node, "body"), optionalField(node, "parameters"), context),
  };
}
