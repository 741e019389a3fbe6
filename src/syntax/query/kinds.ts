import type { Kind, Node, NodeOf } from "../nodes/index.js";

export const NUMBER_KINDS = ["integer", "float", "rational", "imaginary"] as const;

/** Every way to write a string, interpolated or not. */
export const STRING_KINDS = ["string", "heredoc", "concatenation"] as const;

/** Reads of a variable. */
export const VARIABLE_KINDS = [
  "local",
  "instanceVariable",
  "classVariable",
  "globalVariable",
] as const;

/** Not among them: `a.b = c` and `a[b] = c`, which are calls. */
export const ASSIGNMENT_KINDS = ["assignment", "operatorAssignment", "multipleAssignment"] as const;

export const NAMESPACE_KINDS = ["class", "module", "singletonClass"] as const;

/** What starts afresh with local variables. */
export const SCOPE_KINDS = ["def", ...NAMESPACE_KINDS] as const;

export function isKind<K extends Kind>(
  node: Node | null | undefined,
  kinds: readonly K[],
): node is NodeOf<K> {
  return !!node && (kinds as readonly Kind[]).includes(node.kind);
}
