// Each figure is the one that RuboCop gives for the same code.

import { beforeAll, expect, test } from "vitest";
import { withLimit as abcSize } from "../../../rules/metrics/abc-size.js";
import { withLimit as blockLength } from "../../../rules/metrics/block-length.js";
import { withLimit as classLength } from "../../../rules/metrics/class-length.js";
import { withLimit as cyclomaticComplexity } from "../../../rules/metrics/cyclomatic-complexity.js";
import { withLimit as methodLength } from "../../../rules/metrics/method-length.js";
import { withLimit as moduleLength } from "../../../rules/metrics/module-length.js";
import { withLimit as perceivedComplexity } from "../../../rules/metrics/perceived-complexity.js";
import { inspect } from "../../../src/lint/inspect.js";
import { loadParsers } from "../../../src/project/parsers.js";
import { parse } from "../../../src/syntax/index.js";

beforeAll(() => loadParsers());

function figures(code, ...measures) {
  const subject = { path: "lib/example.rb", rubyVersion: 3.1, files: { read: () => null } };
  const rules = measures.map((withLimit) => withLimit(0));
  const { offenses, problems } = inspect(parse(`${code}\n`), rules, subject);
  expect(problems).toEqual([]);
  return offenses.map(({ message }) => Number(/\d+(?:\.\d+)?/.exec(message)[0]));
}

test.for([
  ["def m(a, _b, *, c: 1, **d, &e) = 1", 0, 1, 1],
  ["def m(a = b || c) = 1", 0, 1, 1],
  ["def m = each { |a, _b, (c, d), *, e: 1, &f; g| 1 }", 6.16, 2, 2],
  ["def m = each { |a| 1 }", 1.73, 2, 2],
  ["def m = each { _1 }", 1, 1, 1],
  ["def m = each(&:a)", 1.41, 2, 2],
  ["def m = foo(&:a)", 1, 1, 1],
  ["def m = super { 1 }", 0, 1, 1],
  ["def m = super(&a)", 1, 1, 1],
  ["def m = ->(a) { 1 }", 1.41, 1, 1],
  ["def m = loop { 1 }", 1, 1, 1],
  ["def m = a = 1", 1, 1, 1],
  ["def m = _a = 1", 0, 1, 1],
  ["def m = @a = 1", 1, 1, 1],
  ["def m = (a += 1)", 1, 1, 1],
  ["def m = (a ||= 1)", 1.41, 2, 2],
  ["def m = (_a ||= 1)", 1, 2, 2],
  ["def m = (@a ||= b)", 2.45, 2, 2],
  ["def m = (@a ||= b.c { 1 })", 2.45, 2, 2],
  ["def m = (@a ||= yield)", 2.45, 2, 2],
  ["def m = (@a ||= super)", 2.24, 2, 2],
  ["def m = (@a ||= b.c = 1)", 3, 2, 2],
  ["def m = (@a += b)", 2.24, 1, 1],
  ["def m = (a.b += 1)", 2.24, 1, 1],
  ["def m = (a.b ||= c)", 3.74, 2, 2],
  ["def m = (a&.b ||= 1)", 3, 3, 3],
  ["def m = (a[1] ||= 1)", 2.45, 2, 2],
  ["def m = (a.b = 1)", 2.24, 1, 1],
  ["def m = (a&.b = 1)", 2.45, 2, 2],
  ["def m = (a[1] = 1)", 2.24, 1, 1],
  ["def m; a, b = 1; end", 2, 1, 1],
  ["def m; a.b, c[0] = 1; end", 4.47, 1, 1],
  ["def m; a, *b.c = 1; end", 2.83, 1, 1],
  ["def m; a, (b.c, d) = 1; end", 3.61, 1, 1],
  ["def m; for a in 1 do end; end", 2.24, 2, 2],
  ["def m; for a, b in 1 do end; end", 3.16, 2, 2],
  ["def m; 1; rescue A => e; 2; rescue B; 3; else 4; ensure 5; end", 1.41, 2, 2],
  ["def m; 1; rescue => a.b; end", 2.24, 2, 2],
  ["def m = (1 rescue 2)", 1, 2, 2],
  ["def m = a == b", 2.24, 1, 1],
  ["def m = a&.==(b)", 2.24, 2, 2],
  ["def m = a <=> b", 3, 1, 1],
  ["def m = a != b", 2.24, 1, 1],
  ["def m = !a", 2, 1, 1],
  ["def m = a =~ b", 3, 1, 1],
  ["def m = /a/ =~ b", 1, 1, 1],
  ["def m = /(?<a>.)/ =~ b", 1, 1, 1],
  ["def m = /#{1}/ =~ b", 2, 1, 1],
  ["def m = yield", 1, 1, 1],
  ["def m = defined?(a)", 1, 1, 1],
  ["def m = a ? 1 : 2", 1.41, 2, 2],
  ["def m; if 1 then 1 else 2 end; end", 2, 2, 3],
  ["def m; if 1 then 1 else end; end", 2, 2, 3],
  ["def m; unless 1 then 1 else 2 end; end", 2, 2, 3],
  ["def m; if 1 then 1 elsif 2 then 2 end; end", 2, 3, 4],
  ["def m; if 1 then 1 elsif 2 then 2 else 3 end; end", 3, 3, 4],
  ["def m; case 1 when 1 then 1 when 2 then 2 else 3 end; end", 2, 3, 2],
  ["def m; case 1 when 1 then 1 when 2 then 2 when 3 then 3 else 3 end; end", 3, 4, 3],
  ["def m; case 1 when 1 then 1 when 2 then 2 when 3 then 3 else end; end", 3, 4, 2],
  ["def m; case when 1 then 1 when 2 then 2 else 3 end; end", 2, 3, 4],
  ["def m; case 1; in 1 then 1; in 2 then 2; else 3 end; end", 2, 3, 2],
  ["def m; case 1; in 1 then 1; in 2 then 2; end; end", 2, 3, 1],
  ["def m; case 1; in [a] then 1; in {b:} then 2; else 3 end; end", 2, 3, 3],
  ["def m; case 1; in [a] then 1; in {b:} then 2; end; end", 2, 3, 3],
  ["def m; case 1; in [a] then 1; in 1 then 2; in 2 then 2; else 3; end; end", 3, 4, 3],
  ["def m; case 1; in [a] then 1; in 1 then 2; in 2 then 2; else; end; end", 3, 4, 3],
  ["def m; case 1; in 1 if 2 then 1; end; end", 1, 2, 2],
  ["def m; case 1; in nil then 1; end; end", 1, 2, 1],
  ["def m; case 1; in /a/ then 1; end; end", 1, 2, 1],
  ['def m; case 1; in "#{1}" then 1; end; end', 1, 2, 1],
  ["def m; case 1; in (1) then 1; end; end", 1, 2, 2],
  ["def m; case 1; in A::B then 1; end; end", 1, 2, 1],
  ["def m; case 1; in 1.. then 1; end; end", 1, 2, 1],
  ["def m; case 1; in %w[a] then 1; end; end", 1, 2, 1],
  ["def m = (1 in [a])", 0, 1, 1],
  ["def m; 1 while 2; end", 1, 2, 2],
  ["def m; begin; 1; end while 2; end", 0, 1, 1],
  ["def m(a); a&.b; a&.c; end", 2.24, 2, 2],
  ["def m(a); a&.b; a = 1; a&.c; end", 3, 3, 3],
  ["def m(a); a&.b; a = a&.c; a&.d; end", 3.74, 3, 3],
  ["def m(a); a&.b; a = a&.c; end", 2.45, 3, 3],
  ["def m(a); a&.b; a ||= a&.c; end", 4.12, 4, 4],
  ["def m(a); a&.b(a&.c); end", 2.24, 2, 2],
  ["def m(a); a&.b; each { |a| a&.c }; end", 3.74, 3, 3],
  ["def m; @a&.b; @a&.c; end", 2.83, 3, 3],
  ["def m(a); a&.each { 1 }; a&.each { 1 }; end", 3.61, 4, 4],
  ["def m = {a:}", 1, 1, 1],
  ["def m = a.()", 2, 1, 1],
  ["define_method(:m) { |a| b || c }", 2.24, 2, 2],
  ['define_method("m") { b || c }', 2.24, 2, 2],
  ["define_method(:m) { _1 || c }", 1.41, 2, 2],
  ["def m; 1; rescue; end", 1, 2, 2],
  ["def m; rescue; end", 1, 2, 2],
  ["def m(a); a&.b; a = 1 if a&.c; a&.d; end", 4.36, 4, 4],
])("complexity of %s", ([code, abc, cyclomatic, perceived]) => {
  expect(figures(code, abcSize)[0] ?? 0).toBe(abc);
  expect(figures(code, cyclomaticComplexity)).toEqual([cyclomatic]);
  expect(figures(code, perceivedComplexity)).toEqual([perceived]);
});

test.for([
  ["def m\na\n\n# c\nb\nend", [2]],
  ["def m(a,\nb)\na\nend", [1]],
  ["def m\n<<~A\nx\n\n# y\nA\nend", [1]],
  ["def m\na(<<~A)\nx\n\n# y\nA\nend", [3]],
  ["def m\na(<<~A)\nx\nA\nb\nend", [4]],
  ["def m\na(<<~A) do\nx\nA\nend\nend", [3]],
  ["def m\nif a\nb(<<~A)\nx\nA\nend\nend", [4]],
  ["def m\nbegin\nb(<<~A)\nx\nA\nend\nend", [4]],
  ["def m\na(<<~A,\nx\nA\n1\n)\nend", [4]],
  ["def m\na\nrescue\nb\nensure\nc\nend", [5]],
  ["def m\nrescue\nb\nend", [2]],
  ["def m\na\nrescue\nend", [2]],
  ["def m\na\nensure\nend", [2]],
  ["def m\na\nrescue\nb\nelse\nend", [4]],
  ["def m = a", [1]],
  ["define_method(:m) do\na\nend", [1, 1]],
  ["define_method(m) do\na\nend", [1, 1]],
  ["a.define_method(m) do\na\nend", [1, 1]],
  ["-> do\na\nend", [1]],
  ["a.\nb do\na\nend", [1]],
  ["refine A do\na\nend", []],
  ["Struct.new(:a) do\na\nend", []],
  ["A = Struct.new(:a) do\na\nb\nend", [2]],
  ["a = Class.new do\na\nb\nend", []],
  ["A = Class.new do\na\nb\nend", [2]],
  ["A ||= Class.new do\na\nb\nend", [2]],
  ["A = B = Class.new do\na\nb\nend", [2]],
  ["A, B = Class.new do\na\nb\nend", [2]],
  ["A = Module.new do\na\nb\nend", [2]],
  ["B::A = Module.new do\na\nb\nend", []],
  ["A = Data.define do\na\nb\nend", []],
  ["class A\na\nend", [1]],
  ["class A\na\n\nb\nend", [2]],
  ["class A\n\na\nend", [2]],
  ["class A\na\n\nend", [1]],
  ["class A\n# c\na\nb\nend\n\na", [3]],
  ["class A\na\nb\nend\n# c", [2]],
  ["class A\nclass B\na\nend\nend", [1]],
  ["class A\na\nclass B\na\nend\nend", [1, 1]],
  ["class A\na\n\nclass B\na\nend\n\nb\nend", [3, 1]],
  ["module A\na\nclass << self\na\nend\nend", [4, 1]],
  ["class A\na\nclass << self\na\nend\nend", [4]],
  ["class << self\na\nend", [1]],
  ["class A; a; end", []],
  ["class A\nend", []],
])("lengths in %j", ([code, lengths]) => {
  expect(figures(code, blockLength, classLength, methodLength, moduleLength)).toEqual(lengths);
});
