import {
  defineRule,
  findAll,
  findAncestor,
  findOption,
  hasBlock,
  isAmong,
  isBlockOf,
  isSafeNavigation,
  literalText,
  optionsOf,
  pairsOf,
  withoutBlock,
} from "../../src/lint/index.js";
import type { Call, Def, Node } from "../../src/syntax/index.js";
import { blockThatCopSees, copTakesForBlockOf } from "./shared/cop-blocks.js";
import { copTakesForMigration, isVersionedMigration } from "./shared/migrations.js";
import { DATABASE_PATHS } from "./shared/paths.js";
import { targetsRails } from "./shared/rails-version.js";

export default defineRule({
  name: "Rails/ReversibleMigration",
  tier: "advice",
  plugin: "standard-rails",
  why: "Rails rolls back a `change` method by inverting each statement. One that does not say what was there before makes the rollback fail.",
  bad: "class DropBio < ActiveRecord::Migration[7.2]\n  def change\n    remove_column :users, :bio\n  end\nend",
  good: "class DropBio < ActiveRecord::Migration[7.2]\n  def change\n    remove_column :users, :bio, :text\n  end\nend",
  differs:
    "With `standard-rails` it reports what the cop does. Without, `remove_columns` and `t.remove` pass with a `type:` under any Rails, and `change` and `remove` count only inside `change_table`. Calls with `&.`, namespaced migrations and a `drop_table` that is alone in some other block are then checked too.",
  example: { path: "db/migrate/20240101000000_drop_bio.rb", gems: { railties: "7.2.2" } },
  paths: DATABASE_PATHS,
  nodes: {
    def(def, { project, report }) {
      if (def.name.text !== "change" || def.receiver) return;
      const followsCop = project.plugins.includes("standard-rails");
      const reading: Reading = followsCop
        ? { hasOption: copFindsOption, restoresColumns: targetsRails(project, "6.1") }
        : { hasOption: (call, key) => findOption(call, key) !== null, restoresColumns: true };
      for (const call of followsCop ? callsThatCopChecks(def) : schemaChangesIn(def)) {
        const remedy = remedyFor(call, reading);
        if (remedy)
          report(withoutBlock(call), `\`${call.method}\` cannot be rolled back. ${remedy}`);
      }
    },
  },
});

/** Where the gate and the advice read a statement differently. */
interface Reading {
  hasOption: (call: Call, key: string) => boolean;
  /** Whether Rails can add several removed columns again, given their `type:`. */
  restoresColumns: boolean;
}

const SPLIT = "Use `reversible`, or `up` and `down`.";
const DIRECTED_BLOCKS = ["reversible", "up_only"];
const TABLE_CHANGES = ["change", "change_default", "remove"];
const VALUE_CHANGES = ["change_column_default", "change_column_comment", "change_table_comment"];

function schemaChangesIn(change: Def): Call[] {
  if (!findAncestor(change, isVersionedMigration)) return [];
  return findAll(change, ["call"], (node) => isBlockOf(node, DIRECTED_BLOCKS)).filter((call) => {
    if (!isAmong(call.method, TABLE_CHANGES)) return !call.receiver;
    return call.receiver && findAncestor(call, (node) => isBlockOf(node, "change_table"));
  });
}

function callsThatCopChecks(change: Def): Call[] {
  const isDirected = (node: Node): boolean => copTakesForBlockOf(node, DIRECTED_BLOCKS);
  if (!findAncestor(change, copTakesForMigration) || findAncestor(change, isDirected)) return [];
  return findAll(change, ["call"], isDirected).filter(copChecks);
}

/** To the cop, any `change` or `remove` is a table's: that of a `Time` too. */
function copChecks(call: Call): boolean {
  if (isSafeNavigation(call)) return false;
  if (isAmong(call.method, TABLE_CHANGES) || isAmong(call.method, VALUE_CHANGES)) return true;
  if (call.receiver) return false;
  if (call.method === "drop_table") return call.arguments.length > 0 && !blockThatCopSees(call);
  return call.method !== "remove_columns" || call.arguments.length > 0;
}

/** A string will do for a key, and a key that is worked out may be the one. */
function copFindsOption(call: Call, key: string): boolean {
  const last = call.arguments.at(-1);
  return (
    last?.kind === "hash" && pairsOf(last).some((pair) => (literalText(pair.key) ?? key) === key)
  );
}

/** Null if the statement is reversible as it stands. */
function remedyFor(call: Call, { hasOption, restoresColumns }: Reading): string | null {
  const requiring = (...keys: string[]): string | null =>
    keys.every((key) => hasOption(call, key))
      ? null
      : `Give it ${keys.map((key) => `\`${key}:\``).join(" and ")}.`;
  const optionsComeSecond = call.arguments.length === 2 && optionsOf(call) !== null;
  switch (call.method) {
    case "change":
    case "change_column":
    case "execute":
      return SPLIT;
    case "drop_table":
      return hasBlock(call) ? null : "Give it a block with the table's columns.";
    case "change_default":
    case "change_column_default":
    case "change_column_comment":
    case "change_table_comment":
      return requiring("from", "to");
    case "remove_column":
      return call.arguments.length < 3 ? "Give it the column's type." : null;
    case "remove":
    case "remove_columns":
      return restoresColumns ? requiring("type") : SPLIT;
    case "remove_foreign_key":
      return optionsComeSecond ? requiring("to_table") : null;
    case "remove_index":
      return optionsComeSecond ? requiring("column") : null;
    default:
      return null;
  }
}
