import {
  blockPassOf,
  defineRule,
  findNode,
  isCall,
  isSymbol,
  literalText,
} from "../../src/lint/index.js";
import type { Call, Node } from "../../src/syntax/index.js";
import { DATABASE_PATHS } from "./shared/paths.js";

export default defineRule({
  name: "Rails/CreateTableWithTimestamps",
  tier: "named",
  plugin: "standard-rails",
  why: "Active Record fills in `created_at` and `updated_at` for nothing, and they cannot be recovered for old rows. A table with `id: false` is taken for a join table, and passes.",
  bad: "create_table :pets do |t|\n  t.string :name\nend",
  good: "create_table :pets do |t|\n  t.string :name\n  t.timestamps\nend",
  example: { path: "db/migrate/20240101000000_create_pets.rb" },
  paths: DATABASE_PATHS,
  excludedPaths: /_create_active_storage_(?:tables|variant_records)\.active_storage\.rb$/,
  calls: {
    create_table(call, { report }) {
      if (call.receiver || call.arguments.some((argument) => findNode(argument, isWithoutId)))
        return;
      if (!hasTimestamps(call)) report(call, "This table has no timestamps. Add `t.timestamps`.");
    },
  },
});

function isWithoutId(node: Node): boolean {
  return node.kind === "pair" && isSymbol(node.key, "id") && node.value.kind === "false";
}

function hasTimestamps(call: Call): boolean {
  if (call.block) return findNode(call.block, addsTimestamp) !== null;
  // The cop knows `&:timestamps` only where a symbol names the table.
  return isSymbol(call.arguments[0]) && isSymbol(blockPassOf(call)?.value, "timestamps");
}

function addsTimestamp(node: Node): boolean {
  if (!isCall(node, ["timestamps", "datetime"], { safeNavigation: false })) return false;
  const column = literalText(node.arguments[0]);
  return node.method === "timestamps" || column === "created_at" || column === "updated_at";
}
