import { defineRule, findAll } from "../../src/lint/index.js";
import { copTakesForMigration } from "./shared/migrations.js";
import { DATABASE_PATHS } from "./shared/paths.js";

export default defineRule({
  name: "Rails/ReversibleMigrationMethodDefinition",
  tier: "named",
  plugin: "standard-rails",
  why: "Rolling back a migration that has only `up` does nothing, yet marks it as undone. If there is no way back, say so: raise `ActiveRecord::IrreversibleMigration` in `down`.",
  bad: "class DropPets < ActiveRecord::Migration[7.2]\n  def up = drop_table(:pets)\nend",
  good: "class DropPets < ActiveRecord::Migration[7.2]\n  def up = drop_table(:pets)\n  def down = create_table(:pets)\nend",
  example: { path: "db/migrate/20240101000000_drop_pets.rb" },
  paths: DATABASE_PATHS,
  nodes: {
    class(node, { report }) {
      if (!copTakesForMigration(node)) return;
      const names = findAll(node, ["def"])
        .filter(({ receiver, parameters }) => !receiver && !parameters?.elements.length)
        .map(({ name }) => name.text);
      if (names.includes("change") || (names.includes("up") && names.includes("down"))) return;
      report(node, "Define `change`, or both `up` and `down`.");
    },
  },
});
