import { isCall, type Matched } from "../../../src/lint/index.js";
import type { Call, Node } from "../../../src/syntax/index.js";

const BARE = { arguments: 0, block: false, safeNavigation: false };

/** `Rails.env`, for the name `env`. */
export function isRailsReader(node: Node | null | undefined, name: string): node is Matched<Call> {
  return isCall(node, name, { ...BARE, receiver: "Rails" });
}

/** The `Rails.env` in `Rails.env.test?`, for the method `test?`. */
export function environmentAsked(node: Node | null | undefined, method: string): Call | null {
  return isCall(node, method, BARE) && isRailsReader(node.receiver, "env") ? node.receiver : null;
}
