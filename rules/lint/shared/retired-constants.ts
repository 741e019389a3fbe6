import { definedConstants, withParentheses, type Context } from "../../../src/lint/index.js";
import type { Constant } from "../../../src/syntax/index.js";

/**
 * Whether the code asks `defined?` of a retired constant, or defines it. It must then keep its
 * name.
 */
export function isNamedOnPurpose(constant: Constant, { analyze }: Context): boolean {
  if (withParentheses(constant).parent?.kind === "defined") return true;
  return analyze(definedConstants).has(constant.name.text);
}
