import {
  defineRule,
  enclosing,
  findAll,
  findPair,
  isCall,
  isFalsyLiteral,
  isSafeNavigation,
  literalText,
  withoutBlock,
} from "../../src/lint/index.js";
import type { Call, Class, Node } from "../../src/syntax/index.js";
import { associationName, associationOption } from "./shared/associations.js";
import { macroOptionsOf } from "./shared/models.js";
import { MODEL_PATHS } from "./shared/paths.js";
import { readSchema, type Table } from "./shared/schema.js";
import { tableNameOf } from "./shared/table-names.js";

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
  differs: "An index counts also where the schema lists its columns as symbols.",
  example: { path: "app/models/user.rb", files: { "db/schema.rb": SCHEMA } },
  paths: MODEL_PATHS,
  calls: {
    validates(call, { project, report }) {
      const names = isSafeNavigation(call) ? null : uniqueAttributes(call);
      const model = names && enclosing(call, ["class"]);
      if (!names || !model) return;
      const table = project.analyze(readSchema).get(tableNameOf(model));
      if (!table) return;
      const resolved = names.map((name) => columnsFor(name, table, model));
      if (resolved.some(({ length }) => length === 0) || isIndexed(resolved.flat(), table)) return;
      report(withoutBlock(call), `Add a unique index on \`${resolved.flat().join("`, `")}\`.`);
    },
  },
});

/** The first attribute and its scope. Null unless it is known, and must be unique in every row. */
function uniqueAttributes(call: Call): string[] | null {
  const options = macroOptionsOf(call);
  const uniqueness = findPair(options, "uniqueness")?.value;
  if (!uniqueness || isFalsyLiteral(uniqueness) || findPair(options, ["if", "unless"])) return null;
  if (findPair(uniqueness, ["if", "unless", "conditions"])) return null;
  const attribute = literalText(call.arguments[0]);
  return attribute === null ? null : [attribute, ...scopeOf(uniqueness)];
}

/** As for the cop, a scope that is not all written out counts as none. */
function scopeOf(uniqueness: Node): string[] {
  const written = findPair(uniqueness, "scope")?.value;
  const scope = isCall(written, "freeze") ? written.receiver : written;
  const names = (scope?.kind === "array" ? scope.elements : [scope]).map(literalText);
  return names.every((name) => name !== null) ? names : [];
}

/** The column of that name, or the keys of a `belongs_to`. */
function columnsFor(name: string, { columns }: Table, model: Class): string[] {
  if (columns.has(name)) return [name];
  for (const call of findAll(model, ["call"])) {
    if (!isCall(call, "belongs_to", { receiver: false }) || associationName(call) !== name)
      continue;
    const key = literalText(associationOption(call, "foreign_key")) ?? `${name}_id`;
    if (!columns.has(key)) continue;
    return associationOption(call, "polymorphic")?.kind === "true" ? [key, `${name}_type`] : [key];
  }
  return [];
}

function isIndexed(columns: readonly string[], { uniqueIndexes }: Table): boolean {
  return uniqueIndexes.some(
    (index) =>
      columns.every((column) => index.includes(column)) &&
      (typeof index === "string" || index.every((column) => columns.includes(column))),
  );
}
