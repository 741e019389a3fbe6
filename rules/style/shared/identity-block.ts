import {
  evidentClassOf,
  isAmong,
  isSoleParameter,
  replace,
  soleStatement,
  span,
  unsafe,
  type Context,
} from "../../../src/lint/index.js";
import type { Block, Call } from "../../../src/syntax/index.js";

/** `{ |x| x }`, `{ _1 }` or `{ it }`. */
export function isIdentityBlock(block: Block | null): boolean {
  return block !== null && isSoleParameter(soleStatement(block), block);
}

/** Reports `sort_by { |x| x }` and its kin, which do what the method without `_by` does. */
export function checkIdentityKey(call: Call, { report }: Context): void {
  if (call.arguments.length > 0 || !isIdentityBlock(call.block)) return;
  const range = span(call.name, call);
  const plain = call.method.slice(0, -"_by".length);
  // `Range#max` looks only at the end, and `(1..3.5).max` is 3.5.
  const mayBeRange =
    plain !== "sort" && !isAmong(evidentClassOf(call.receiver) ?? "", ["Array", "Hash"]);
  report(range, `Use \`${plain}\`.`, unsafe(replace(range, plain), mayBeRange));
}
