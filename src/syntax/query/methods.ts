import type { Call, Def, Node } from "../index.js";
import { isCall } from "./calls.js";
import { SCOPE_KINDS } from "./kinds.js";
import type { Matched } from "./names.js";
import { enclosing } from "./search.js";

export const ATTRIBUTE_MACROS = ["attr", "attr_reader", "attr_writer", "attr_accessor"] as const;

export const METHOD_DEFINERS = ["define_method", "define_singleton_method"] as const;

const ACCESS_MODIFIERS = ["public", "protected", "private", "module_function"];

/** `private` and its kin, or `module_function`, with no arguments. */
export function isAccessModifier(node: Node | null | undefined): node is Matched<Call> {
  return isCall(node, ACCESS_MODIFIERS, { receiver: false, arguments: 0 });
}

/** The method that the node is part of; null in a class body, even one inside a method. */
export function enclosingDef(node: Node): Def | null {
  const scope = enclosing(node, SCOPE_KINDS);
  return scope?.kind === "def" ? scope : null;
}
