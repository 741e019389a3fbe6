import { findAll } from "../../src/lint/index.js";
import type { Tree } from "../../src/syntax/index.js";

/** For `analyze`: a fix must not call Kernel's method where the file has its own of that name. */
export function definedMethods({ program }: Tree): Set<string> {
  return new Set(findAll(program, ["def"]).map(({ name }) => name.text));
}
