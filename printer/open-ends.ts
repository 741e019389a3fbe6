import type { Node } from "../src/syntax/index.js";
import { isOpenEnded, rightEdge } from "../src/syntax/query/precedence.js";

/** They are printed with a closing bracket, however they were typed. */
const CLOSED = new Set<Node["kind"]>(["arrayPattern", "defined", "hashPattern"]);

/** Once printed, it would still take the next line for its own, as `1..` and `puts name:` do. */
export function staysOpenEnded(node: Node, text: string): boolean {
  return isOpenEnded(node, text) && ![...rightEdge(node)].some(({ kind }) => CLOSED.has(kind));
}
