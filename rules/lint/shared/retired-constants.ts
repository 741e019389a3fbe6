import { findAll, withParentheses, type Context } from "../../../src/lint/index.js";
import type { Constant, Tree } from "../../../src/syntax/index.js";

/** Whether the code tests for a retired constant, or has its own, so that no other can stand in. */
export function isNamedOnPurpose(constant: Constant, { analyze }: Context): boolean {
  if (withParentheses(constant).parent?.kind === "defined") return true;
  return analyze(definedConstants).has(constant.name.text);
}

function definedConstants({ program }: Tree): Set<string> {
  const definitions = findAll(program, ["constantTarget", "class", "module"]);
  return new Set(definitions.map((node) => ("path" in node ? node.path : node).name.text));
}
