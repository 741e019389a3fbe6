import {
  defineRule,
  enclosing,
  findAll,
  findOption,
  findPair,
  isCall,
  isFalsyLiteral,
  literalText,
} from "../../src/lint/index.js";
import type { Call, Class } from "../../src/syntax/index.js";
import { MODEL_PATHS } from "./shared/models.js";
import { readSchema, type Table } from "./shared/schema.js";
import { tableNamesOf } from "./shared/table-names.js";

const SCHEMA = `ActiveRecord::Schema.define do
  create_table "users" do |t|
    t.string "name"
    t.string "email"
    t.index ["email"], unique: true
  end
end`;

export default defineRule({
  name: "Rails/UniqueValidationWithoutIndex",
  tier: "advice",
  plugin: "standard-rails",
  why: "Two requests can both pass a uniqueness validation and both save. Only a unique index in `db/schema.rb` prevents that, and it makes the check fast too.",
  bad: "class User < ApplicationRecord\n  validates :name, uniqueness: true # no index\nend",
  good: "class User < ApplicationRecord\n  validates :email, uniqueness: true # has a unique index\nend",
  differs:
    "A validation whose `scope:` is not written out is not reported, since its columns are unknown. A call with `&.` is checked too.",
  example: { path: "app/models/user.rb", files: { "db/schema.rb": SCHEMA } },
  paths: MODEL_PATHS,
  calls: {
    validates(call, { project, report }) {
      const names = uniqueAttributes(call);
      const model = names && enclosing(call, ["class"]);
      if (!names || !model) return;
      const schema = project.analyze(readSchema);
      const [table] = tableNamesOf(model).flatMap((name) => schema.get(name) ?? []);
      if (!table) return;
      const resolved = names.map((name) => columnsFor(name, table, model));
      if (resolved.some(({ length }) => length === 0) || isIndexed(resolved.flat(), table)) return;
      report(call, `Add a unique index on \`${resolved.flat().join("`, `")}\`.`);
    },
  },
});

/** The attribute and its scope. Null unless they are known, and must be unique in every row. */
function uniqueAttributes(call: Call): string[] | null {
  const uniqueness = findOption(call, "uniqueness")?.value;
  if (!uniqueness || isFalsyLiteral(uniqueness) || findOption(call, ["if", "unless"])) return null;
  if (findPair(uniqueness, ["if", "unless", "conditions"])) return null;
  const written = findPair(uniqueness, "scope")?.value;
  const scope = isCall(written, "freeze") ? written.receiver : written;
  const others = scope?.kind === "array" ? scope.elements : scope ? [scope] : [];
  const names = [call.arguments[0], ...others].map(literalText);
  return names.every((name) => name !== null) ? names : null;
}

/** The column of that name, or the keys of a `belongs_to`. */
function columnsFor(name: string, { columns }: Table, model: Class): string[] {
  if (columns.has(name)) return [name];
  const association = findAll(model, ["call"]).find(
    (call) => call.method === "belongs_to" && literalText(call.arguments[0]) === name,
  );
  if (!association) return [];
  const key = literalText(findOption(association, "foreign_key")?.value) ?? `${name}_id`;
  if (!columns.has(key)) return [];
  return findOption(association, "polymorphic")?.value.kind === "true"
    ? [key, `${name}_type`]
    : [key];
}

function isIndexed(columns: readonly string[], { uniqueIndexes }: Table): boolean {
  return uniqueIndexes.some(
    (index) =>
      columns.every((column) => index.includes(column)) &&
      (typeof index === "string" || index.every((column) => columns.includes(column))),
  );
}
