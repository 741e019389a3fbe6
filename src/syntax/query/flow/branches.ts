import type { Clauses, Node } from "../../index.js";

/** A scope, or code within one that may be skipped or cut short. */
export interface Branch {
  node: Node;
  outer: Branch | null;
  isScope: boolean;
  /** The code from this branch's end up to here runs only in its place, as an `else` does. */
  rivalsEnd: number;
  /** A `rescue` or `ensure` may take over at any point of it. */
  isGuarded: boolean;
  /** Where the innermost guarded code ends that this branch is part of. */
  guardEnd: number;
  /** The `ensure` of each `rescue` or `else` that this branch is part of. It may take over too. */
  ensures: readonly Node[];
}

export function scopeBranch(node: Node, outer: Branch | null): Branch {
  return {
    node,
    outer,
    isScope: true,
    rivalsEnd: 0,
    isGuarded: false,
    guardEnd: Infinity,
    ensures: [],
  };
}

/** The branch that starts at the node; `outer` if the node runs whenever its parent does. */
export function branchAt(node: Node, outer: Branch): Branch {
  const { parent } = node;
  switch (parent?.kind) {
    case "body":
      return outer;
    case "call":
      return parent.operator?.text === "&." && node !== parent.receiver ? fork(node, outer) : outer;
    case "if":
      return node === parent.condition ? outer : fork(node, outer, parent.else?.end);
    case "logical":
      return node === parent.right ? fork(node, outer) : outer;
    case "operatorAssignment":
      return node === parent.value ? fork(node, outer) : outer;
    case "while":
      return node === parent.body ? fork(node, outer) : outer;
    case "for":
      return node === parent.collection ? outer : fork(node, outer);
    case "case":
    case "caseIn":
      return node === parent.else ? fork(node, outer) : outer;
    case "when":
    case "in":
      // A condition that fails has run too, so only the body has rivals.
      return fork(node, outer, node === parent.body ? parent.parent?.end : 0);
    case "rescueModifier":
      return fork(node, outer, 0, node === parent.value);
    case "begin":
    case "def":
    case "block":
    case "class":
    case "module":
    case "singletonClass":
      return clauseBranch(node, parent, outer);
    default:
      return outer;
  }
}

function clauseBranch(node: Node, owner: Node & Clauses, outer: Branch): Branch {
  const { body, rescues, ensure } = owner;
  if (rescues.length === 0 && !ensure) return outer;
  if (node === body) return fork(node, outer, 0, true);
  if (node.kind !== "rescue" && node.kind !== "else") return outer;
  const branch = fork(node, outer, ensure?.start ?? owner.end);
  if (ensure) branch.ensures = [...outer.ensures, ensure];
  return branch;
}

function fork(node: Node, outer: Branch, rivalsEnd = 0, isGuarded = false): Branch {
  const guardEnd = isGuarded ? node.end : outer.guardEnd;
  return { node, outer, isScope: false, rivalsEnd, isGuarded, guardEnd, ensures: outer.ensures };
}

/** Whether the code at `offset` never runs after the branch has, loops aside. */
export function excludes(branch: Branch, offset: number): boolean {
  return excludedUntil(branch, offset) > 0;
}

/** Where the code ends that the branch excludes from `offset` on; 0 if it does not exclude that. */
export function excludedUntil(branch: Branch, offset: number): number {
  for (let each: Branch | null = branch; each; each = each.outer) {
    if (each.isScope || each.isGuarded || offset < each.node.end) return 0;
    if (offset < each.rivalsEnd) return each.rivalsEnd;
  }
  return 0;
}
