import { isInteger, isTarget, soleArgument } from "../../../src/lint/index.js";
import type { Call } from "../../../src/syntax/index.js";

export const PICKING_METHODS = ["first", "last", "[]", "at", "slice"];

/** The one element that a call of these methods takes from an end of an array, if it does. */
export function pickedEnd(call: Call): "first" | "last" | null {
  if (isTarget(call)) return null;
  if (call.method === "first" || call.method === "last")
    return call.arguments.length === 0 ? call.method : null;
  const index = soleArgument(call);
  if (isInteger(index, 0)) return "first";
  return isInteger(index, -1) ? "last" : null;
}
