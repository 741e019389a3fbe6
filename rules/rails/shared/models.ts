import {
  enclosing,
  findAncestor,
  hasClauses,
  isBlockOf,
  isCall,
  isConstant,
  isKind,
  soleStatement,
  statementsOf,
  type Names,
} from "../../../src/lint/index.js";
import type { Call, Class, HashLiteral, Node } from "../../../src/syntax/index.js";

export const MODEL_PATHS = /(?:^|\/)app\/models\/.*\.rb$/;

/** A class that inherits straight from `ApplicationRecord` or `ActiveRecord::Base`. */
export function isModelClass(node: Node | null): boolean {
  return (
    node?.kind === "class" &&
    isConstant(node.superclass, ["ApplicationRecord", "ActiveRecord::Base"])
  );
}

/** Elsewhere a name such as `enum` or `belongs_to` may be another library's. */
export function isInModelClass(node: Node): boolean {
  return isModelClass(enclosing(node, ["class", "module"]));
}

/** A call there may be given more options than it shows. */
export function isUnderWithOptions(node: Node): boolean {
  return findAncestor(node, (ancestor) => isBlockOf(ancestor, "with_options")) !== null;
}

/** The calls of these methods that are statements of the class itself, and have no block. */
export function macrosOf(owner: Class, methods: Names): Call[] {
  const sole = soleStatement(owner);
  const holder = isKind(sole, ["begin", "parentheses"]) ? sole : owner;
  if (holder.kind !== "parentheses" && hasClauses(holder)) return [];
  return statementsOf(holder).filter((node) =>
    isCall(node, methods, { block: false, safeNavigation: false }),
  );
}

/** The hash that is the very last argument. Unlike `optionsOf`, the cops see none before `&block`. */
export function macroOptionsOf(call: Call): HashLiteral | null {
  const last = call.arguments.at(-1);
  return last?.kind === "hash" ? last : null;
}

/** The macros that have the same key as another. */
export function macrosSharing(
  macros: readonly Call[],
  keyOf: (macro: Call) => string | null,
): Call[] {
  if (macros.length < 2) return [];
  const keys = macros.map(keyOf);
  return macros.filter((_, index) => {
    const key = keys[index] ?? null;
    return key !== null && keys.indexOf(key) !== keys.lastIndexOf(key);
  });
}
