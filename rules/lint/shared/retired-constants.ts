import { definedConstants, withParentheses, type Context } from "../../../src/lint/index.js";
import type { Constant } from "../../../src/syntax/index.js";

/** Whether the code tests for a retired constant, or has its own, so that no other can stand in. */
export function isNamedOnPurpose(constant: Constant, { analyze }: Context): boolean {
  if (withParentheses(constant).parent?.kind === "defined") return true;
  return analyze(definedConstants).has(constant.name.text);
}
