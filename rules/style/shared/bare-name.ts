import {
  enclosing,
  findAncestor,
  isConstant,
  isRescued,
  type Context,
} from "../../../src/lint/index.js";
import type { Call } from "../../../src/syntax/index.js";

/** These get locals from their caller, which the file does not show. */
const TEMPLATE = /\.(?:erb|jbuilder|builder|rabl|arb)$/;

/** Whether the bare name is a constant or a block's parameter, in this Ruby or a later one. */
export function wouldBeNoCall(call: Call): boolean {
  if (call.arguments.length > 0 || call.block) return false;
  if (call.method === "it") return enclosing(call, ["block"]) !== null;
  return /^(?:_[1-9]$|[\p{Lu}\p{Lt}])/u.test(call.method);
}

/** Whether it may show that the method is called by its name alone. */
export function mayDifferWhenBare(call: Call, { path }: Context): boolean {
  if (call.arguments.length > 0 || call.block || /[?!]$/.test(call.method)) return false;
  return TEMPLATE.test(path) || rescuesNoMethodError(call);
}

/** A missing method raises `NoMethodError`, but one called by its bare name only `NameError`. */
function rescuesNoMethodError(call: Call): boolean {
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
