import type { Call, Node } from "../../syntax/index.js";
import { withParentheses } from "./bodies.js";
import { isCall, isClassConstructor, isSetter } from "./calls.js";
import { ASSIGNMENT_KINDS, isKind } from "./kinds.js";

/** What holds the node, looking through a list of statements: the `if` for a statement in it. */
export function ownerOf(node: Node): Node | null {
  return node.parent?.kind === "body" ? node.parent.parent : node.parent;
}

/** The condition of an `if`, `unless`, ternary, `while` or `until`, with or without parentheses. */
export function isCondition(node: Node): boolean {
  const outer = withParentheses(node);
  return isKind(outer.parent, ["if", "while"]) && outer.parent.condition === outer;
}

/** Only its truth counts: it is a condition, an operand of one, or is negated. */
export function isTested(node: Node): boolean {
  let outer = withParentheses(node);
  while (
    outer.parent?.kind === "logical" ||
    (outer.parent?.kind === "range" && outer.parent.flipFlop)
  ) {
    outer = withParentheses(outer.parent);
  }
  return isCondition(outer) || isCall(outer.parent, "!");
}

/** An argument of a call, `super` or `yield`; also the right side of an operator or setter. */
export function isArgument(node: Node): boolean {
  const { parent } = node;
  if (parent?.kind === "call") return node !== parent.receiver && node !== parent.block;
  return parent?.kind === "yield" || (parent?.kind === "super" && node !== parent.block);
}

/** `a = b`, `a += b`, `a, b = c`, `a.b = c` or `a[b] = c`. */
export function isAssignment(node: Node | null | undefined): boolean {
  return isKind(node, ASSIGNMENT_KINDS) || isSetter(node);
}

/** The right side of any assignment; null for other nodes. */
export function assignedValue(node: Node | null | undefined): Node | null {
  if (isKind(node, ASSIGNMENT_KINDS)) return node.value;
  return isSetter(node) && node.equals ? (node.arguments.at(-1) ?? null) : null;
}

/** A call being written to, as `a.b` in `a.b += 1`. Few fixes may touch one. */
export function isTarget(node: Node): boolean {
  const { parent } = node;
  if (parent?.kind === "targets") return true;
  if (parent?.kind === "splat") return parent.parent?.kind === "targets";
  return parent !== null && "target" in parent && parent.target === node;
}

/**
 * A call without a receiver that runs as a class, module or file is being defined, like
 * `attr_reader`: maybe within blocks and branches, but not within a method.
 */
export function isMacro(call: Call): boolean {
  if (call.receiver) return false;
  for (let node: Node = call; node.parent; node = node.parent) {
    const parent: Node = node.parent;
    switch (parent.kind) {
      case "class":
      case "module":
      case "singletonClass":
        return true;
      case "block":
        if (isClassConstructor(parent.parent)) return true;
        break;
      case "call":
        if (parent.block !== node) return false;
        break;
      case "if":
        if (parent.condition === node) return false;
        break;
      default:
        if (!isKind(parent, ["program", "body", "begin", "parentheses", "else", "lambda"])) {
          return false;
        }
    }
  }
  return true;
}
