import { isCall, soleArgument, type Matched } from "../../../src/lint/index.js";
import type { Class, Node } from "../../../src/syntax/index.js";

export const DATABASE_PATHS = /^db\/.*\.rb$/;

/** A class under `ActiveRecord::Migration[…]`. */
export function isMigration(node: Node): node is Matched<Class> {
  return (
    node.kind === "class" && isCall(node.superclass, "[]", { receiver: "ActiveRecord::Migration" })
  );
}

/** The cops pass over `class Shop::AddTax`, and a version that is not written as `[7.2]` is. */
export function copTakesForMigration(node: Node): node is Matched<Class> {
  if (!isMigration(node) || node.path.scope || node.superclass?.kind !== "call") return false;
  return soleArgument(node.superclass)?.kind === "float";
}
