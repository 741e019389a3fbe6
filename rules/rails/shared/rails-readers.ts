import type { Matched, Names } from "../../../src/lint/index.js";
import type { Call, Node } from "../../../src/syntax/index.js";
import { isPlainCall } from "./cop-calls.js";

/** `Rails.env`, for the name `env`. */
export function isRailsReader(node: Node | null | undefined, names: Names): node is Matched<Call> {
  return isPlainCall(node, names, { receiver: "Rails", arguments: 0 });
}

/** The `Rails.env` in `Rails.env.test?`, for the method `test?`. */
export function environmentAsked(node: Node | null | undefined, method: string): Call | null {
  return isPlainCall(node, method, { arguments: 0 }) && isRailsReader(node.receiver, "env")
    ? node.receiver
    : null;
}
