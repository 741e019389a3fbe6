// For `analyze`: a name may not mean Ruby's own method or constant where the file has a namesake.

import type { Tree } from "../index.js";
import { findAll } from "./search.js";

export function definedMethods({ program }: Tree): Set<string> {
  return new Set(findAll(program, ["def"]).map(({ name }) => name.text));
}

export function definedConstants({ program }: Tree): Set<string> {
  const definitions = findAll(program, ["constantTarget", "class", "module"]);
  return new Set(definitions.map((node) => ("path" in node ? node.path : node).name.text));
}
