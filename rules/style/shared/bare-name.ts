import { findAncestor, isConstant, isRescued } from "../../../src/lint/index.js";
import type { Call } from "../../../src/syntax/index.js";

/** A missing method raises `NoMethodError`, but one called by its bare name only `NameError`. */
export function wouldEscapeRescue(call: Call): boolean {
  if (call.arguments.length > 0 || call.block || /[?!]$/.test(call.method)) return false;
  return !!findAncestor(
    call,
    (outer, child) =>
      "rescues" in outer &&
      isRescued(outer, child) &&
      outer.rescues.some(({ exceptions }) =>
        exceptions.some((error) => isConstant(error, "NoMethodError")),
      ),
  );
}
