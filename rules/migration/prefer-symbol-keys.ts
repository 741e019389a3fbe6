import { defineRule, replace, stringValue, type Edit } from "../../src/lint/index.js";
import type { StringLiteral } from "../../src/syntax/index.js";
import { migrationNames } from "../../src/syntax/query/migration-names.js";

export default defineRule({
  name: "Migration/PreferSymbolKeys",
  tier: "gate",
  fix: "safe",
  why: "In a migration, the names of tables, columns and references are symbols. The printer writes them so.",
  bad: 'class AddNote < ActiveRecord::Migration[7.1]\n  def change\n    add_column "tags", "note", :text\n  end\nend',
  good: "class AddNote < ActiveRecord::Migration[7.1]\n  def change\n    add_column :tags, :note, :text\n  end\nend",
  fixSafety:
    "The fix assumes that the schema statements are those of Active Record, which take a name as a string or a symbol alike.",
  example: { path: "db/migrate/20240101000000_add_note.rb" },
  file({ tree, report }) {
    for (const name of migrationNames(tree))
      report(name, "Write this name as a symbol.", toSymbol(name));
  },
});

/** The words of a `%w[]` list change together. */
function toSymbol(name: StringLiteral): Edit | null {
  if (name.form !== "word") return replace(name, `:${stringValue(name) ?? ""}`);
  const open = name.parent?.kind === "array" ? name.parent.open : null;
  return open && replace(open, `%i${open.text.slice(-1)}`);
}
