import { soleArgument, type Matched } from "../../../src/lint/index.js";
import type { Class, Node } from "../../../src/syntax/index.js";
import { isMigration } from "../../../src/syntax/query/migration-names.js";

/** A class under `ActiveRecord::Migration[…]`. */
export function isVersionedMigration(node: Node): node is Matched<Class> {
  return node.kind === "class" && isMigration(node) && node.superclass?.kind === "call";
}

/** The cops pass over `class Shop::AddTax`, and a version that is not written as `[7.2]` is. */
export function copTakesForMigration(node: Node): node is Matched<Class> {
  if (!isVersionedMigration(node) || node.path.scope || node.superclass?.kind !== "call")
    return false;
  return soleArgument(node.superclass)?.kind === "float";
}
