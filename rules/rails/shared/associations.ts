import { findPair, literalText } from "../../../src/lint/index.js";
import type { Call, Node } from "../../../src/syntax/index.js";
import { macroOptionsOf } from "./models.js";

/** Those whose foreign key is in the other table. */
export const HAS_MACROS = ["has_many", "has_one"] as const;

export const ASSOCIATION_MACROS = [...HAS_MACROS, "belongs_to", "has_and_belongs_to_many"] as const;

/** Null unless it is written out. */
export function associationName(association: Call): string | null {
  return literalText(association.arguments[0]);
}

/** The value that the association gives this option. */
export function associationOption(association: Call, key: string): Node | null {
  return findPair(macroOptionsOf(association), key)?.value ?? null;
}
