import {
  TOKEN,
  childAt,
  field,
  namedChildren,
  optionalField,
  unexpected,
  type Concrete,
} from "../concrete/node.js";
import type { ArrayLiteral, DoubleSplat, HashLiteral, Node, Pair, Range } from "../nodes/index.js";
import type { Context } from "./context.js";
import { NONE } from "./link.js";
import { convertLabel } from "./strings.js";
import { convertShorthandValue } from "./variables.js";

/** Arguments or array elements, with each run of keywords gathered into a hash. */
export function convertElements(nodes: Concrete[], context: Context): Node[] {
  const elements: Node[] = [];
  let keywords: HashLiteral | null = null;
  for (const node of nodes) {
    if (node.type === TOKEN) continue;
    const element = context.convert(node);
    if (element.kind !== "pair" && element.kind !== "doubleSplat") {
      elements.push(element);
      keywords = null;
    } else if (keywords) {
      keywords.elements.push(element);
      keywords.end = element.end;
    } else {
      keywords = hashOf(element, false, [element]);
      elements.push(keywords);
    }
  }
  return elements;
}

export function arrayOf(
  form: ArrayLiteral["form"],
  node: Concrete,
  elements: Node[],
  context: Context,
): ArrayLiteral {
  return {
    kind: "array",
    start: node.start,
    end: node.end,
    parent: null,
    children: NONE,
    form,
    open: context.token(childAt(node, 0)),
    elements,
    close: context.tokenAt(node.end - 1, 1),
  };
}

export function convertArray(node: Concrete, context: Context): ArrayLiteral {
  return arrayOf("brackets", node, convertElements(node.children, context), context);
}

function hashOf(
  { start, end }: Range,
  braces: boolean,
  elements: (Pair | DoubleSplat)[],
): HashLiteral {
  return { kind: "hash", start, end, parent: null, children: NONE, braces, elements };
}

export function convertHash(node: Concrete, context: Context): HashLiteral {
  const elements = namedChildren(node).map((child) => {
    const element = context.convert(child);
    return element.kind === "pair" || element.kind === "doubleSplat" ? element : unexpected(child);
  });
  return hashOf(node, true, elements);
}

export function pairOf(
  form: Pair["form"],
  key: Node,
  operator: Pair["operator"],
  value: Node,
): Pair {
  const end = Math.max(operator.end, value.end);
  return {
    kind: "pair",
    start: key.start,
    end,
    parent: null,
    children: NONE,
    form,
    key,
    operator,
    value,
  };
}

export function convertPair(node: Concrete, context: Context): Pair {
  const operator = context.token(childAt(node, 1));
  const value = optionalField(node, "value");
  if (operator.text === "=>") {
    const key = context.convert(field(node, "key"));
    return pairOf("rocket", key, operator, context.convert(field(node, "value")));
  }
  const key = convertLabel(field(node, "key"), context);
  return value
    ? pairOf("label", key, operator, context.convert(value))
    : pairOf("shorthand", key, operator, convertShorthandValue(key, context));
}

/** `*a`, `**a` and `&a`, told apart by the real text, since a repair may have swapped the sigil. */
export function convertPrefixedArgument(node: Concrete, context: Context): Node {
  const sigil = context.source(childAt(node, 0));
  const value = context.convertOptional(node.children[1]);
  const kind = sigil === "&" ? "blockPass" : sigil === "*" ? "splat" : "doubleSplat";
  return { kind, start: node.start, end: (value ?? node).end, parent: null, children: NONE, value };
}
