import {
  enclosing,
  hasClauses,
  isCall,
  isConstant,
  isKind,
  SCOPE_KINDS,
  soleStatement,
  statementsOf,
  type Names,
} from "../../../src/lint/index.js";
import type { Call, Class, HashLiteral, Node } from "../../../src/syntax/index.js";

/** A class that inherits straight from `ApplicationRecord` or `ActiveRecord::Base`. */
export function isModelClass(node: Node | null): boolean {
  return (
    node?.kind === "class" &&
    isConstant(node.superclass, ["ApplicationRecord", "ActiveRecord::Base"])
  );
}

/** Elsewhere a name such as `write_attribute` may be another library's. */
export function isInModelClass(node: Node): boolean {
  return isModelClass(enclosing(node, ["class", "module"]));
}

/**
 * Whether the call goes to a model class, with no more options than it shows. In a method `self` may
 * be a record, and a block such as that of `with_options` or a state machine adds options of its own.
 */
export function isModelMacro(call: Call): boolean {
  return !call.receiver && isModelClass(enclosing(call, [...SCOPE_KINDS, "block"]));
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
