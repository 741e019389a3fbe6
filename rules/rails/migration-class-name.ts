import { defineRule, definedConstants, replace } from "../../src/lint/index.js";
import { copTakesForMigration } from "./shared/migrations.js";
import { DATABASE_PATHS } from "./shared/paths.js";

export default defineRule({
  name: "Rails/MigrationClassName",
  tier: "named",
  plugin: "standard-rails",
  fix: "unsafe",
  why: "Rails finds a migration's class by the name of its file, and raises `NameError` if there is no such class.",
  bad: "class AddPets < ActiveRecord::Migration[7.2]\nend",
  good: "class CreatePets < ActiveRecord::Migration[7.2]\nend",
  fixSafety:
    "Always unsafe: code that names the class is not changed, and the project's own acronyms may spell the new name otherwise.",
  differs:
    "There is no fix where the file's name gives no constant, or one that the file defines already.",
  example: { path: "db/migrate/20240101000000_create_pets.rb" },
  paths: DATABASE_PATHS,
  nodes: {
    class(node, { path, report, analyze }) {
      if (!copTakesForMigration(node)) return;
      const { name } = node.path;
      const expected = classNameFor(path);
      if (name.text.toLowerCase() === expected.toLowerCase()) return;
      const isFree = /^[A-Z]\w*$/.test(expected) && !analyze(definedConstants).has(expected);
      report(
        name,
        `Rails looks for \`${expected}\` in this file.`,
        isFree ? replace(name, expected) : null,
      );
    },
  },
});

/** Without the version before the name, and the engine after it: `1_create_pets.clinic.rb`. */
function classNameFor(path: string): string {
  return path
    .replace(/^.*\/(?:\d+_)?/, "")
    .replace(/\..*/, "")
    .split("_")
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase())
    .join("");
}
