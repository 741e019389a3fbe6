import { findAncestor, isCall } from "../../../src/lint/index.js";
import type { Node } from "../../../src/syntax/index.js";
import { copTakesForBlockOf } from "./cop-blocks.js";

export const HTTP_VERBS = ["get", "post", "put", "patch", "delete"];

const READER = { arguments: 0, safeNavigation: false };

/** Whether it stands in a `routes.draw` block. */
export function isInRoutes(node: Node): boolean {
  return findAncestor(node, isRoutesBlock) !== null;
}

function isRoutesBlock(node: Node): boolean {
  return (
    copTakesForBlockOf(node, "draw") &&
    isCall(node, "draw", READER) &&
    isCall(node.receiver, "routes", READER)
  );
}
