import { expect, test } from "vitest";
import { parse, stringValue } from "../../src/syntax/index.js";
import { migrationNames } from "../../src/syntax/query/migration-names.js";

const namesIn = (body, superclass = "ActiveRecord::Migration") =>
  migrationNames(parse(`class A < ${superclass}\ndef up\n${body}\nend\nend\n`)).map(stringValue);

test.each([
  ["ActiveRecord::Migration", ["a"]],
  ["::ActiveRecord::Migration[7.1]", ["a"]],
  ["Sequel::Migration", []],
  ["Mine::ActiveRecord::Migration", []],
])("a class that inherits %s", (superclass, names) => {
  expect(namesIn('drop_table "a"', superclass)).toEqual(names);
});

test.each([
  ['change_column_default "a", "b", "c"', ["a", "b"]],
  ['rename_index "a", "old", "new"', ["a"]],
  ['remove_columns "a", "b", "c"', ["a", "b", "c"]],
  ['change_table("a") { |x| x.rename "b", "c" }', ["a", "b", "c"]],
  ['create_table("a") { _1.text "b" }', ["a", "b"]],
  ['create_table("a") { |t| rows.each { |t| t.text "b" } }', ["a"]],
  ['create_table("a") { |t| t.check_constraint "b" }', ["a"]],
  ['drop_table "a"; def drop_table(name) = name', []],
  ['create_table("a") { |t| t.text "b" }; def create_table(name) = name', []],
  ['add_foreign_key :a, :b, column: "c", primary_key: "d", name: "e"', ["c", "d"]],
  ['remove_foreign_key :a, :to_table => "b", column: ["c", "d"]', ["b"]],
  ['add_reference :a, :b, foreign_key: { to_table: "c", name: "d" }, type: "e"', ["c"]],
  ['create_table(:a, primary_key: ["b", "c"], comment: "d")', ["b", "c"]],
  ['remove_index :a, column: "lower(b)"', []],
  ['add_column :a, :b, :json, default: { column: "c" }, primary_key: "d"', []],
  ['column_exists? "a", "b", "string"', ["a", "b"]],
  ['index_name_exists? "a", "b"', ["a"]],
  ['change_table(:a) { |t| t.index_exists? "b", name: "c" }', ["b"]],
  ['other.add_foreign_key :a, :b, column: "c"', []],
  ['add_index "a", "b c"', ["a"]],
  ['add_index "2a", "#{b}"', []],
])("%s", (body, names) => {
  expect(namesIn(body)).toEqual(names);
});
