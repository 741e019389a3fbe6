import { findNode, isCall, isConstant } from "../../src/lint/index.js";
import type { Tree } from "../../src/syntax/index.js";

const PROXIES = ["BasicObject", "Delegator", "SimpleDelegator", "WeakRef"];

/** For `analyze`: a proxy answers some messages itself, and passes others to what it wraps. */
export function mentionsProxy({ program }: Tree): boolean {
  return !!findNode(program, (node) => isConstant(node, PROXIES) || isCall(node, "DelegateClass"));
}
