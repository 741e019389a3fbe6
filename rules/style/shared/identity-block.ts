import {
  isSoleParameter,
  replace,
  soleStatement,
  span,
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
  report(range, `Use \`${plain}\`.`, replace(range, plain));
}
