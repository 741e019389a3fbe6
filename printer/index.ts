import type { Doc } from "prettier";
import type { Tree } from "../src/syntax/index.js";
import type { PrintOptions } from "./options.js";

export type { PrintOptions } from "./options.js";

export function printTree(tree: Tree, options: PrintOptions): Doc {
  throw new Error(`Cannot yet print ${tree.program.kind} at width ${options.printWidth}`);
}
