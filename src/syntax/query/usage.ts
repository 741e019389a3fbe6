import type { Clauses, Node } from "../index.js";
import { isBlockOf } from "./calls.js";

/**
 * Whether anything may read the node's value. The result of a method or block counts as read,
 * since its caller is out of sight.
 */
export function isValueUsed(node: Node): boolean {
  return consumerOf(node) !== null;
}

/** Whether the node's value becomes that of its method or block, with no `return` or `next`. */
export function isImplicitResult(node: Node): boolean {
  const consumer = consumerOf(node);
  if (consumer?.kind !== "def" && consumer?.kind !== "block") return false;
  return node.kind !== "parameters" && !(consumer.kind === "def" && consumer.receiver === node);
}

/** The children whose value may become the node's own, or the result of a method or block. */
export function resultParts(node: Node): Node[] {
  if (node.kind !== "def" && node.kind !== "block") {
    return node.children.filter((child) => valueFlowOf(child, node) === "passed");
  }
  return [node.else ?? node.body, ...node.rescues];
}

/**
 * The node that takes this one's value, looking through parentheses, branches and the last
 * statements of bodies; null when the value is dropped.
 */
function consumerOf(node: Node): Node | null {
  for (let child = node; child.parent; child = child.parent) {
    const flow = valueFlowOf(child, child.parent);
    if (flow !== "passed") return flow === "taken" ? child.parent : null;
  }
  return null;
}

/** What a parent does with the value of a child: reads it, has it as its own, or ignores it. */
type ValueFlow = "taken" | "passed" | "dropped";

function valueFlowOf(child: Node, parent: Node): ValueFlow {
  switch (parent.kind) {
    case "body":
      return parent.statements.at(-1) === child ? "passed" : "dropped";
    case "parentheses":
    case "else":
    case "rescueModifier":
      return "passed";
    case "if":
      return child === parent.condition ? "taken" : "passed";
    case "case":
    case "caseIn":
      return child === parent.subject ? "taken" : "passed";
    case "logical":
      return child === parent.left ? "taken" : "passed";
    case "when":
    case "in":
    case "rescue":
      return child === parent.body ? "passed" : "taken";
    case "while":
    case "for":
      return child === parent.body ? "dropped" : "taken";
    case "ensure":
    case "hook":
      return "dropped";
    case "block":
      return isOverruled(child, parent) || isBlockOf(parent, "tap") ? "dropped" : "taken";
    case "def":
      return isOverruled(child, parent) ? "dropped" : "taken";
    case "begin":
    case "class":
    case "module":
    case "singletonClass":
      if (isOverruled(child, parent)) return "dropped";
      return child === parent.body || child === parent.else || child.kind === "rescue"
        ? "passed"
        : "taken";
    default:
      return parent.kind === "program" ? "dropped" : "taken";
  }
}

/** After `rescue`, an `else` gives the value in place of the body. */
function isOverruled(child: Node, parent: Clauses): boolean {
  return child === parent.body && parent.else !== null;
}
