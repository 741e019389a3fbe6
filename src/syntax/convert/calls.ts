import {
  TOKEN,
  childAt,
  field,
  optionalField,
  unexpected,
  type Concrete,
} from "../concrete/node.js";
import type { ArgumentList, Call, Node, Super, Token, Yield } from "../nodes/index.js";
import { repairHashForBlock } from "../repair/commands.js";
import {
  repairDetachedSign,
  repairOperatorAfterValue,
  repairUnspacedAmpersand,
} from "../repair/values.js";
import { convertBlock } from "./blocks.js";
import { convertElements } from "./collections.js";
import type { Context } from "./context.js";
import { NONE } from "./link.js";
import { convertScopedConstant } from "./variables.js";

/** A call without arguments, for the caller to complete. */
export function callOf(
  form: Call["form"],
  receiver: Node | null,
  name: Token,
  method: string,
): Call {
  return {
    kind: "call",
    start: receiver ? Math.min(receiver.start, name.start) : name.start,
    end: receiver ? Math.max(receiver.end, name.end) : name.end,
    parent: null,
    children: NONE,
    form,
    receiver,
    operator: null,
    method,
    name,
    open: null,
    arguments: [],
    close: null,
    equals: null,
    block: null,
  };
}

/** Converts `a.b[c]::D` from the inside out, in a loop, since a chain can be thousands long. */
export function convertChain(node: Concrete, context: Context): Node {
  const links: Concrete[] = [];
  let head = node;
  for (let inner = receiverOf(head); inner; inner = receiverOf(head)) {
    links.push(head);
    head = inner;
  }
  if (links.length === 0) return convertLink(node, null, context);
  context.checkChain(links.length, node);
  repairDetachedSign(head, context);
  let result = context.convert(head);
  for (let link = links.pop(); link; link = links.pop())
    result = convertLink(link, result, context);
  return result;
}

function receiverOf(node: Concrete): Concrete | null {
  const first = node.children[0];
  if (node.type === "call") return first?.field === "receiver" ? first : null;
  if (node.type === "element_reference") return first ?? null;
  return node.type === "scope_resolution" && first?.field === "scope" ? first : null;
}

function convertLink(node: Concrete, receiver: Node | null, context: Context): Node {
  if (node.type === "scope_resolution") return convertScopedConstant(node, receiver, context);
  if (node.type === "element_reference") return convertIndex(node, receiver, context);

  const method = optionalField(node, "method");
  if (!receiver && method) {
    if (method.type === "super") return convertSuper(node, context);
    repairOperatorAfterValue(node, method, context);
  }
  const list = optionalField(node, "arguments");
  if (method && list) {
    repairUnspacedAmpersand(method, context);
    repairHashForBlock(list, context.standIn);
  }
  const operator = context.optionalToken(receiver && field(node, "operator"));
  const name = method ? context.token(method) : context.tokenAt(field(node, "arguments").start, 0);
  const call = callOf("method", receiver, name, name.text || "call");
  call.operator = operator;
  fillArguments(call, list, context);
  fillBlock(call, node, context);
  return call;
}

function convertIndex(node: Concrete, receiver: Node | null, context: Context): Call {
  const open = context.token(childAt(node, 1));
  const close = context.findToken(node, "]") ?? unexpected(node);
  const call = callOf(
    "index",
    receiver,
    context.token({ start: open.start, end: close.end }),
    "[]",
  );
  call.open = open;
  call.arguments = convertElements(
    node.children.filter((child) => child.field === ""),
    context,
  );
  call.close = close;
  fillBlock(call, node, context);
  return call;
}

export function convertSuper(node: Concrete, context: Context): Super {
  const keyword = context.tokenAt(node.start, "super".length);
  const call: Super = {
    kind: "super",
    start: node.start,
    end: keyword.end,
    parent: null,
    children: NONE,
    keyword,
    open: null,
    arguments: [],
    close: null,
    block: null,
  };
  fillArguments(call, optionalField(node, "arguments"), context);
  fillBlock(call, node, context);
  return call;
}

export function convertYield(node: Concrete, context: Context): Yield {
  const keyword = context.token(childAt(node, 0));
  const call: Yield = {
    kind: "yield",
    start: node.start,
    end: keyword.end,
    parent: null,
    children: NONE,
    keyword,
    open: null,
    arguments: [],
    close: null,
  };
  fillArguments(call, node.children[1] ?? null, context);
  return call;
}

export function convertJump(node: Concrete, context: Context): Node {
  const keyword = context.token(childAt(node, 0));
  const kind = keyword.text;
  if (kind !== "return" && kind !== "break" && kind !== "next") return unexpected(node);
  const list = node.children[1];
  if (list?.children[0]?.type === TOKEN) return unexpected(list);
  const values = list ? convertElements(list.children, context) : [];
  const { end } = values.at(-1) ?? keyword;
  return { kind, start: node.start, end, parent: null, children: NONE, keyword, arguments: values };
}

function fillArguments(call: ArgumentList & Node, list: Concrete | null, context: Context): void {
  if (!list) return;
  call.arguments = convertElements(list.children, context);
  const first = childAt(list, 0);
  if (first.type === TOKEN) {
    call.open = context.token(first);
    call.close = context.token(childAt(list, -1));
  }
  call.end = (call.close ?? call.arguments.at(-1) ?? call).end;
}

function fillBlock(call: Call | Super, node: Concrete, context: Context): void {
  const block = node.children.at(-1);
  if (block?.field !== "block") return;
  call.block = convertBlock(block, optionalField(block, "parameters"), context);
  call.end = block.end;
}
