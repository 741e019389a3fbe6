// Each allowance stops short of a change that looks much like it.

import { expect, test } from "vitest";
import { findDifference, readAs, readRuby } from "../../src/guard/index.js";

function compare(input, output) {
  const reading = readRuby(input);
  expect(reading.error).toBeNull();
  return findDifference(reading, readAs(output, reading.version));
}

test.each([
  ["(a; b)", "(a)"],
  ["(a)", "(a; b)"],
  ["(a; b)", "(a; c)"],
  ["c(())", "c"],
  ["[()]", "[]"],
  ["a(b)", "c(b)"],
  ["a if b", "a if c"],
  ["a if b", "c if b"],
  ["a ? b : c", "a ? b : d"],
  ["a unless b", "a if b"],
  ["a unless b", "a unless c"],
  ["if a then b elsif c then d end", "if a then b elsif c then e end"],
  ["if a then b elsif c then d end", "a ? b : c"],
  ["a rescue b", "a rescue c"],
  ["a rescue b", "c rescue b"],
  ["return *a", "return a"],
  ["return a, b", "return a"],
  ['"#@a"', '"#@b"'],
  ["a { |b| }", "a { }"],
  ["a { |;b| }", "a { }"],
  ["case a\nin [b, c] then 1\nend", "case a\nin [b, *] then 1\nend"],
  ["def a(b = 1, *c, d); end", "def a(b = 1, *c, d:); end"],
  ["case a\nin [1, *, 2] then 1\nend", "case a\nin [1, *, 2, 3] then 1\nend"],
  ["1", "129"],
  ["200", "328"],
  ["`é`", '"\\u00e9"'],
  ['"a"', ":a"],
  [":a", '"a"'],
  ['"a"', "`a`"],
  ['"a"', '"b"'],
  ['"\\u00e9"', '"e"'],
  ['"\\u00e9"', "`é`"],
])("%j is not %j", (input, output) => {
  expect(compare(input, output)?.subject).toBe("meaning");
});

test.each([
  ["(a; b)", "(\na\nb\n)"],
  ["a(())", "a(( ))"],
  ["return *a", "return [*a]"],
  ["break a, b", "break [a, b]"],
  ["next a, b", "next [a, b]"],
  ["a rescue b", "begin\na\nrescue\nb\nend"],
  ["a(b: 1)", "a(:b => 1)"],
  ["a(b:)", "a(b: b)"],
  ['"\\u00e9"', '"é"'],
  ["=begin  \na \t\n=end", "=begin\na\n=end\n"],
  ["#!/bin/ruby\na  1", "#!/bin/ruby\na 1"],
])("%j is %j", (input, output) => {
  expect(compare(input, output)).toBeNull();
});

test.each([
  ["x\ny(1, 2)", "x\ny(1)", "2"],
  ["x\ny(1)", "x\ny(1, 2)", "1"],
  ["x\ny(1, 2)", "x\ny(3, 4)", "1"],
  ["x # one\ny # two", "x # one\ny # two\n# three", "# two"],
  ["x\n__END__\na", "x\n__END__\nb", "__END__\na"],
  ["'é'\n'日本'\nb(1)", "'é'\n'日本'\nb(2)", "1"],
  ["x\ndef y(a, b); end\nz", "x\ndef y(a, b,, ); end\nz", "def y(a, b); end"],
])("%j first differs from %j at %j", (input, output, place) => {
  const { start, end } = compare(input, output);
  expect(input.slice(start, end)).toBe(place);
});

const inClass = (superclass, body) => `class M < ${superclass}\ndef up\n${body}\nend\nend`;

function allowsSymbol(body, superclass = "ActiveRecord::Migration") {
  const input = inClass(superclass, body);
  return compare(input, input.replace('"x"', ":x")) === null;
}

test.each([
  ["ActiveRecord::Migration", true],
  ["ActiveRecord::Migration[7.1]", true],
  ["ActiveRecord::Migration.current", false],
  ["ActiveRecord::Base", false],
  ["Sequel::Migration", false],
  ["Migration", false],
])("below %s, a table's name may become a symbol: %s", (superclass, isAllowed) => {
  expect(allowsSymbol('drop_table "x"', superclass)).toBe(isAllowed);
});

test.each([
  ['add_index :a, ["x"]', 'add_index :a, :b, ["x"]'],
  ['self.create_table "x"', 'other.create_table "x"'],
  ['create_table "x"', 'create_table :a, "x"'],
  ['rename_index "x", :b, :c', 'rename_index :a, "x", :c'],
  ['add_column :a, "x", :c', 'add_column :a, :b, "x"'],
  ['change_column_default :a, "x", 1', 'change_column_default :a, :b, "x"'],
  ['add_reference :a, "x"', 'add_reference :a, :b, "x"'],
  ['add_foreign_key :a, "x"', 'add_foreign_key :a, :b, "x"'],
  ['rename_column :a, :b, "x"', 'rename_column :a, :b, :c, "x"'],
  ['remove_columns :a, :b, :c, "x"', 'end; class Row; remove_columns "x"; end; def down'],
  ['create_table(:a) { it.text "x" }', 'create_table(:a) { it.check_constraint "x" }'],
  ['create_join_table(:a, :b) { |t| t.index "x" }', 'create_table(:a) { |t| t.index :b, "x" }'],
  ['drop_table(:a) { |t| t.text "x" }', 'drop_table(:a) { |t, u| u.text "x" }'],
  ['create_table(:a) { |t| b.each { t.text "x" } }', 'create_table(:a) { |t| t().text "x" }'],
  ['add_foreign_key :a, :b, column: "x"', 'other.add_foreign_key :a, :b, column: "x"'],
  ['add_foreign_key :a, :b, { column: "x" }', 'add_foreign_key :a, :b, [[:column, "x"]]'],
  ['remove_index :a, :column => "x"', 'remove_index :a, "column" => "x"'],
  ['create_table :a, primary_key: ["x"]', 'add_foreign_key :a, :b, primary_key: ["x"]'],
  [
    'add_reference :a, :b, foreign_key: { to_table: "x" }',
    'create_table :a, foreign_key: { to_table: "x" }',
  ],
])("a migration names something in %j, but not in %j", (name, other) => {
  expect(allowsSymbol(name)).toBe(true);
  expect(allowsSymbol(other)).toBe(false);
});

test.each([
  ['drop_table "a.b"', 'drop_table :"a.b"'],
  ["drop_table `a`", "drop_table :a"],
])("a migration's %j is not %j", (input, output) => {
  const migration = (body) => inClass("ActiveRecord::Migration", body);
  expect(compare(migration(input), migration(output))?.subject).toBe("meaning");
});
