import { isKind, isStaticLiteral, VARIABLE_KINDS } from "../../../src/lint/index.js";
import type { Node } from "../../../src/syntax/index.js";

const PURE_KINDS = [...VARIABLE_KINDS, "constant", "logical", "defined", "if", "else"] as const;

/** Made of literals, variables and constants, so that it can run early or twice. */
export function isPure(node: Node): boolean {
  return isStaticLiteral(node, (part) => isKind(part, PURE_KINDS));
}
