import { describe, expect, test } from "vitest";
import { findDifference, readAs, readRuby } from "../../src/guard/index.js";

function compare(input, output) {
  const reading = readRuby(input);
  expect(reading.error).toBeNull();
  return findDifference(reading, readAs(output, reading.version));
}

const migration = (body) => `class M < ActiveRecord::Migration[7.1]\ndef change\n${body}\nend\nend`;

describe("allows", () => {
  test.each([
    ["'a'", '"a"'],
    [":''", ':""'],
    ["?a", '"a"'],
    ['"#@a"', '"#{@a}"'],
    ["{ :a => 1, :'b c' => 2 }", '{ a: 1, "b c": 2 }'],
    ["{ 1 => 2, a: }", "{ 1 => 2, :a => a }"],
    ['["a", "b"]', "%w[a b]"],
    ["[:a, :b]", "%i[a b]"],
    ["1000000", "1_000_000"],
    ["/a\\/b/", "%r{a/b}"],
    ["a { |b| c }", "a do |b|\n  c\nend"],
    ["a { || c }", "a { c }"],
    ["->() { a }", "-> { a }"],
    ["def a b; end", "def a(b)\nend"],
    ["if (a) then b end", "b if a"],
    ["if a then b else c end", "a ? b : c"],
    ["unless a then b else c end", "a ? c : b"],
    ["a while b", "while b\n  a\nend"],
    ["a rescue b", "begin\n  a\nrescue\n  b\nend"],
    ["return [a, b]", "return a, b"],
    ["return(a)", "return a"],
    ["/#{%W[\\u00e9 ]}a/", "/#{%W[\\u00e9]}a/"],
    ["a::b", "a.b"],
    ["case a\nin [b,] then 1\nend", "case a\nin [b, *]\n  1\nend"],
    ["a # note  ", "a # note\n"],
    ["a\n__END__", "a\n__END__\n"],
  ])("%j as %j", (input, output) => {
    expect(compare(input, output)).toBeNull();
  });

  test.each([
    ['add_column "a", "b", :text', "add_column :a, :b, :text"],
    ['add_index "a", ["b", "c"]', "add_index :a, %i[b c]"],
    ['create_table("a") { |x| x.string "b", "c" }', "create_table(:a) { |x| x.string :b, :c }"],
    ['change_table(:a) { _1.remove "b" }', "change_table(:a) { _1.remove :b }"],
  ])("%j as %j in a migration, and only there", (input, output) => {
    expect(compare(migration(input), migration(output))).toBeNull();
    expect(compare(input, output)?.subject).toBe("meaning");
  });
});

describe("catches", () => {
  test.each([
    ["a statement dropped", "a\nb", "a"],
    ["a statement added", "a", "a\nb"],
    ["statements swapped", "a\nb", "b\na"],
    ["a call turned into a local", "if a\n  a = 1\nend", "a = 1 if a"],
    ["a local turned into a call", "a = 1 unless a", "unless a\n  a = 1\nend"],
    ["a local moved to another scope", "a = 1\nb { a = 2 }", "a = 1\nb { |;a| a = 2 }"],
    ["a block moved to another call", "a b { c }", "a b do\n  c\nend"],
    ["grouping lost", "(a + b) * c", "a + b * c"],
    ["`and` as `&&`", "a = b and c", "a = b && c"],
    ["branches not swapped", "unless a then b else c end", "a ? b : c"],
    ["a loop that tested last", "begin; a; end while b", "while b\n  begin; a; end\nend"],
    ["a class added to rescue", "a rescue b", "begin; a; rescue StandardError; b; end"],
    ["an empty else dropped", "case a\nin 1\nelse\nend", "case a\nin 1\nend"],
    ["interpolation woken", "'#{a}'", '"#{a}"'],
    ["an escape woken", "'\\n'", '"\\n"'],
    ["another invalid byte", '"\\xFE"', '"\\xFF"'],
    ["a string's encoding", '# encoding: binary\n"\\u00e9"', '# encoding: binary\n"\\xC3\\xA9"'],
    ["a heredoc indented", "<<-A\nb\nA\n", "<<-A\n  b\nA\n"],
    ["a heredoc trimmed", "<<~A\n  b \nA\n", "<<~A\n  b\nA\n"],
    ["a regexp's flag", "/a/i", "/a/"],
    ["a regexp's source", "/a\\/b/", "%r{a\\/b}"],
    ["a big integer", "18446744073709551617", "18446744073709551616"],
    ["a float", "0.1", "0.10000000000000002"],
    ["a sign", "-1", "1"],
    ["keywords made a hash", "a(b: 1)", "a({ b: 1 })"],
    ["an array of one unwrapped", "return [a]", "return a"],
    ["safe navigation", "a&.b", "a.b"],
    ["bare super", "super()", "super"],
    ["a block's trailing comma", "a { |b,| b }", "a { |b| b }"],
    ["a target moved past the splat", "a, b, * = c", "a, *, b = c"],
    ["a range's end", "1...2", "1..2"],
    [
      "a magic comment moved below code",
      '# frozen_string_literal: true\n"a"',
      '"a"\n# frozen_string_literal: true',
    ],
  ])("%s", (_, input, output) => {
    expect(compare(input, output)?.subject).toBe("meaning");
  });

  test.each([
    ["comment", "a # b", "a"],
    ["comment", "a", "a # b"],
    ["comment", "a # b\n# c", "a # b # c"],
    ["comment", "# b\n# c", "# c\n# b"],
    ["comment", "=begin\n b\n=end\n", "=begin\nb\n=end\n"],
    ["data", "__END__\na \n", "__END__\na\n"],
    ["data", "a\n__END__\n", "a\n"],
    ["encoding", "\n# encoding: ascii\n", "# encoding: ascii\n"],
    ["shebang", "#!/bin/ruby\na", "\n#!/bin/ruby\na"],
    ["shebang", "  #!!! note\na", "#!!! note\na"],
    ["syntax", "a(b, &c)", "a(b, &c,)"],
  ])("a change of %s from %j to %j", (subject, input, output) => {
    expect(compare(input, output)?.subject).toBe(subject);
  });

  test.each([
    ['execute "vacuum"', "execute :vacuum"],
    ['add_column :a, :b, "text"', "add_column :a, :b, :text"],
    ['add_index :a, "lower(b)"', 'add_index :a, :"lower(b)"'],
    ['add_index :a, :b, name: "c"', "add_index :a, :b, name: :c"],
    ['add_index "a", :b', "add_index :c, :b"],
    ['create_table(:a) { |t| t.column :b, "c" }', "create_table(:a) { |t| t.column :b, :c }"],
    ['drop_table "a"; def drop_table(a) = a', "drop_table :a; def drop_table(a) = a"],
    [
      'create_table(:a) { |t| t.text "b" }; def create_table(a) = a',
      "create_table(:a) { |t| t.text :b }; def create_table(a) = a",
    ],
    ['add_column :a, :b, :json, column: "c"', "add_column :a, :b, :json, column: :c"],
    ['remove_foreign_key :a, column: ["b", "c"]', "remove_foreign_key :a, column: %i[b c]"],
    ['column_exists? :a, :b, "c"', "column_exists? :a, :b, :c"],
    ['rows.each { |t| t.string "b" }', "rows.each { |t| t.string :b }"],
  ])("%j as %j, even in a migration", (input, output) => {
    expect(compare(migration(input), migration(output))?.subject).toBe("meaning");
  });
});

describe("says where in the input", () => {
  test.each([
    ["'🌞'\nb(1, 2)\nc", '"🌞"\nb(1, 3)\nc', "2"],
    ["'é' # one\nb # two", '"é" # one\nb', "# two"],
    ["a\nb(c, &d)\ne", "a\nb(c, &d,)\ne", "d"],
  ])("%j differs from %j", (input, output, place) => {
    const { start, end } = compare(input, output);
    expect(input.slice(start, end)).toBe(place);
  });
});

test.each([
  ["sum", " + a", 10_000],
  ["chain", ".a(1)", 2_000],
])("compares a long %s down to its first term", (_, link, count) => {
  const tail = link.repeat(count);
  expect(compare(`'a'${tail}`, `"a"${tail}`)).toBeNull();
  expect(compare(`'a'${tail}`, `"b"${tail}`)).toEqual({ subject: "meaning", start: 0, end: 3 });
});
