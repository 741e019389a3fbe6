import {
  defineRule,
  findAll,
  findAncestor,
  findOption,
  hasBlock,
  isAmong,
  isBlockOf,
  isCall,
  optionsOf,
  withoutBlock,
} from "../../src/lint/index.js";
import type { Call, Node } from "../../src/syntax/index.js";

export default defineRule({
  name: "Rails/ReversibleMigration",
  tier: "advice",
  plugin: "standard-rails",
  why: "Rails rolls back a `change` method by inverting each statement. One that does not say what was there before makes the rollback fail.",
  bad: "class DropBio < ActiveRecord::Migration[7.2]\n  def change\n    remove_column :users, :bio\n  end\nend",
  good: "class DropBio < ActiveRecord::Migration[7.2]\n  def change\n    remove_column :users, :bio, :text\n  end\nend",
  differs:
    "`remove_columns` and `t.remove` pass when they have a `type:`, as Rails has allowed since 6.1. A `drop_table` that is alone in some other block is reported. Calls with `&.` are checked too.",
  example: { path: "db/migrate/20240101000000_drop_bio.rb" },
  paths: /^db\/.*\.rb$/,
  nodes: {
    def(def, { report }) {
      if (def.name.text !== "change" || def.receiver || !findAncestor(def, isMigration)) return;
      for (const call of findAll(def, ["call"], (node) =>
        isBlockOf(node, ["reversible", "up_only"]),
      )) {
        const remedy = call.receiver ? remedyOnTable(call) : remedyFor(call);
        if (remedy)
          report(withoutBlock(call), `\`${call.method}\` cannot be rolled back. ${remedy}`);
      }
    },
  },
});

const SPLIT = "Use `reversible`, or `up` and `down`.";

function isMigration(node: Node): boolean {
  return (
    node.kind === "class" && isCall(node.superclass, "[]", { receiver: "ActiveRecord::Migration" })
  );
}

/** Null if the statement is reversible as it stands. */
function remedyFor(call: Call): string | null {
  const optionsComeSecond = call.arguments.length === 2 && optionsOf(call) !== null;
  switch (call.method) {
    case "change_column":
    case "execute":
      return SPLIT;
    case "drop_table":
      return hasBlock(call) ? null : "Give it a block with the table's columns.";
    case "change_column_default":
    case "change_column_comment":
    case "change_table_comment":
      return requiring(call, "from", "to");
    case "remove_column":
      return call.arguments.length < 3 ? "Give it the column's type." : null;
    case "remove_columns":
      return requiring(call, "type");
    case "remove_foreign_key":
      return optionsComeSecond ? requiring(call, "to_table") : null;
    case "remove_index":
      return optionsComeSecond ? requiring(call, "column") : null;
    default:
      return null;
  }
}

function remedyOnTable(call: Call): string | null {
  if (!isAmong(call.method, ["change", "change_default", "remove"])) return null;
  if (!findAncestor(call, (node) => isBlockOf(node, "change_table"))) return null;
  if (call.method === "change") return SPLIT;
  return call.method === "remove" ? requiring(call, "type") : requiring(call, "from", "to");
}

function requiring(call: Call, ...options: string[]): string | null {
  if (options.every((option) => findOption(call, option))) return null;
  return `Give it ${options.map((option) => `\`${option}:\``).join(" and ")}.`;
}
