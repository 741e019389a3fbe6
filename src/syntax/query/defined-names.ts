// For `analyze`: a name may not mean Ruby's own method or constant where the file has a namesake.

import { groupBy } from "../grouping.js";
import type { Node, Tree } from "../index.js";
import { findAll } from "./search.js";

export function definedMethods({ program }: Tree): Set<string> {
  return new Set(findAll(program, ["def"]).map(({ name }) => name.text));
}

export function definedConstants(tree: Tree): Set<string> {
  return new Set(constantDefinitions(tree).keys());
}

/** Each class, module and assigned constant, by the last part of its name. */
export function constantDefinitions({ program }: Tree): Map<string, Node[]> {
  const definitions = findAll(program, ["constantTarget", "class", "module"]);
  return groupBy(definitions, (node) => ("path" in node ? node.path : node).name.text);
}
