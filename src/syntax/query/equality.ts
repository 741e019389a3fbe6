import { addIfNew } from "../grouping.js";
import { walk, type Node } from "../index.js";
import { isKind, STRING_KINDS } from "./kinds.js";
import { literalText } from "./literals.js";

/** The same code, whatever its spacing, quotes, comments and optional parentheses around arguments. */
export function isSame(left: Node | null | undefined, right: Node | null | undefined): boolean {
  if (!left || !right) return false;
  // Only a string can be the same as a node of another kind.
  if (left.kind !== right.kind && !isKind(left, STRING_KINDS)) return false;
  const pending: [Node, Node][] = [[left, right]];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [one, other] = pair;
    if (labelOf(one) !== labelOf(other)) return false;
    if (literalText(one) !== null) continue;
    if (one.children.length !== other.children.length) return false;
    for (const [index, child] of one.children.entries()) {
      const counterpart = other.children[index];
      if (counterpart) pending.push([child, counterpart]);
    }
  }
  return true;
}

/** A key for maps: equal for two nodes just when `isSame` holds. */
export function fingerprint(root: Node): string {
  if (literalText(root) !== null) return labelOf(root);
  let key = "";
  walk(root, (node) => {
    const isLeaf = literalText(node) !== null;
    key += `${labelOf(node)}/${isLeaf ? 0 : node.children.length}\n`;
    return !isLeaf;
  });
  return key;
}

/** The nodes that are the same as an earlier one. */
export function findRepeats<T extends Node>(nodes: readonly T[]): T[] {
  if (nodes.length < 2) return [];
  const seen = new Set<string>();
  return nodes.filter((node) => !addIfNew(seen, fingerprint(node)));
}

/** All that a node means apart from its children. */
function labelOf(node: Node): string {
  const text = literalText(node);
  if (text === null) return `${node.kind} ${detailOf(node)}`;
  return `${node.kind === "symbol" ? ":" : ""}${JSON.stringify(text)}`;
}

function detailOf(node: Node): string {
  switch (node.kind) {
    case "call":
      return `${node.receiver ? (node.operator?.text === "&." ? "&." : ".") : ""}${node.method}`;
    case "integer":
    case "rational":
    case "imaginary":
      return Number.isSafeInteger(node.value) ? `${node.value}` : node.text.replaceAll("_", "");
    case "float":
      return `${node.value}`;
    case "text":
      return JSON.stringify(node.raw);
    case "sourceKeyword":
      return node.text;
    case "regexp":
      return [...node.flags].sort().join("");
    case "constant":
    case "constantTarget":
      return `${node.operator?.text ?? ""}${node.name.text}`;
    case "parameter":
      return `${node.form} ${node.name?.text ?? ""}`;
    case "parameters":
      return `${node.locals.length} ${node.trailingComma?.text ?? ""}`;
    case "range":
      return `${node.left ? "from" : ""}${node.operator.text}`;
    case "logical":
      return node.form;
    case "operatorAssignment":
    case "patternMatch":
      return node.operator.text;
    case "heredoc":
      return `${node.indent === "~"} ${node.quote === "`"}`;
    case "if":
      return `${node.negated}`;
    case "while":
      return `${node.negated} ${node.postTest}`;
    case "in":
      return node.guardKeyword?.text ?? "";
    case "super":
      return `${node.open !== null || node.arguments.length > 0}`;
    case "verbatim":
      // What we cannot read equals nothing else.
      return `${node.start}`;
    default:
      return "name" in node ? node.name.text : "";
  }
}
