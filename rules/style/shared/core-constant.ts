import { definedConstants, findAll, type Context } from "../../../src/lint/index.js";
import type { Constant, Tree } from "../../../src/syntax/index.js";

/**
 * Whether the name may be that of a library's own class, as `Shop::StandardError` is. A file shows
 * so by defining it, or by spelling the name with `::` elsewhere.
 */
export function mayBeNamesake({ name, operator }: Constant, { analyze }: Context): boolean {
  if (operator) return false;
  return analyze(definedConstants).has(name.text) || analyze(qualifiedNames).has(name.text);
}

function qualifiedNames({ program }: Tree): Set<string> {
  return new Set(
    findAll(program, ["constant"]).flatMap(({ name, operator }) => (operator ? name.text : [])),
  );
}
