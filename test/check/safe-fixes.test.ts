// What `--fix` does with all rules together, where one careless step would change the program.

import { expect, test } from "vitest";
import { check } from "../lint/fixtures.js";

const fixed = (code, options) =>
  check(`${code}\n`, [], { fix: "safe", ...options }).output?.trimEnd() ?? code;

test.each([
  ["a && (b && @c = d) && e", "a && (b && @c = d) && e"],
  ["begin; a && @b = c; end ? d : e", "(a && @b = c) ? d : e"],
  ["[begin; @a = b, c; end, d]", "[(@a = b, c), d]"],
  ["(if @a then @a else b && @c = d end) ? e : f", "(@a || (b && @c = d)) ? e : f"],
  ["not(a)[0]", "(!a)[0]"],
  ["not (a - b).zero?", "!(a - b).zero?"],
])("the grouping stays: %s", (code, expected) => {
  expect(fixed(code)).toBe(expected);
});

test.each([
  ["a flip-flop", "a if begin b..c end"],
  ["a match against $_", "!Regexp.new(/a/)"],
  ["a loop that runs once before it tests", "unused = begin a; b end while c"],
])("no fix makes %s", (_, code) => {
  expect(fixed(code, { fix: "unsafe" })).toBe(code);
});

test.each([
  ["calls itself", "def strip = lstrip.rstrip"],
  ["asks `defined?` something else", "defined?(self.a)"],
  ["escapes a rescue", "def a\n  self.b\n  c()\nrescue NoMethodError\n  d\nend"],
  ["takes a namesake for a core class", "module A\n  class Hash; end\n  B = Hash.new\nend"],
  ["takes a type for a list", "attribute :a, Array[String]"],
  ["takes an operand for an argument", "a.max_by { |b| b } -1"],
  ["negates a power", "-2.to_i ** 2"],
  ["passes a hash for keywords", "a(*[b: 1])"],
  ["lets nil through", "a&.to_s.to_s"],
  ["takes one token in place of two", "next_token ? next_token : a"],
  ["shifts once in place of twice", '@a.shift.start_with?("a") || @a.shift.start_with?("b")'],
  ["gives nil for unrelated classes", "A < B ? true : false"],
  ["compares a symbol with a string", "name.match?(/\\Aa\\z/)"],
  ["sends a symbol down a socket", 'socket.send("ping")'],
  ["misses a stub", "mock.expect(:kind_of?, true)\nmock.kind_of?(A)"],
  ["reads a file before it is emptied", 'File.open(a, "w") { |f| f.write(File.read(a)) }'],
  ["assigns named captures", "Regexp.new(/(?<a>.)/) =~ a"],
  ["drops a yielded value", "a.each_with_index.each_with_index { |b| c(b) }"],
])("a fix is unsafe where the result %s", (_, code) => {
  expect(fixed(code, { except: ["Style/TernaryParentheses"] })).toBe(code);
  expect(fixed(code, { except: ["Style/TernaryParentheses"], fix: "unsafe" })).not.toBe(code);
});

test.each([
  ["def a = lstrip.rstrip", "def a = strip"],
  ["def a\n  defined?(b)\nend\nself.c", "def a\n  defined?(b)\nend\nc"],
  ["@a[:b] ? @a[:b] : c", "@a[:b] || c"],
  ['@a.to_s.start_with?("a") || @a.to_s.start_with?("b")', '@a.to_s.start_with?("a", "b")'],
  ["a.to_s.match?(/\\Aa\\z/)", 'a.to_s == "a"'],
  ["class Hash\n  A = Hash.new\nend", "class Hash\n  A = {}\nend"],
  ["a&.to_s&.to_s", "a&.to_s"],
])("and safe nearby: %j", (code, expected) => {
  expect(fixed(code)).toBe(expected);
});

test("another object's lambda keeps its return", () => {
  const code = "def a\n  b.lambda { return c }\n  d\nend";
  expect(fixed(code)).toBe(code);
});

test("a sum of strings that the printer breaks is no offense afterwards", () => {
  const code = `a("${"b".repeat(50)}" + "${"c".repeat(50)}")\n`;
  const { offenses } = check(code, [], { fix: "safe", format: {} });
  expect(offenses.filter(({ corrected }) => !corrected)).toEqual([]);
  expect(offenses.map(({ rule }) => rule)).toContain("Style/LineEndConcatenation");
});

test("a sum of strings stays unfrozen when it becomes one literal", () => {
  const magic = "# frozen_string_literal: true\n\n";
  expect(fixed(`${magic}a("b" +\n  "c")\n`)).toContain('+"b" \\\n');
});
