// A safe rule's fix is unsafe in some places, whatever the rule.

import { expect, test } from "vitest";
import { replace } from "../../src/lint/index.js";
import { check, renamer, rule } from "../lint/fixtures.js";

const CORE_CLASSES = ["Array", "Dir", "File", "Hash", "Proc", "Regexp", "String", "Time"];

const onMake = rule("Team/Make", {
  fix: "safe",
  calls: { make: (call, { report }) => report(call, "No.", replace(call, "1")) },
});
const safety = (code, one = onMake) => check(code, [one]).offenses.map(({ fix }) => fix.safe);

test.each(CORE_CLASSES)("%s is not trusted where a namespace has its own", (name) => {
  expect(safety(`module A\n  class ${name}; end\n  ${name}.make\nend`)).toEqual([false]);
});

test.each([
  ["class A\n  module Time; end\nend", false],
  ["module A\n  Time = Clock\nend", false],
  ["class A::Time; end", false],
  ["A::Time = Clock", false],
  ["class Time; end", true],
  ["module A\n  class File; end\nend", true],
  ["module A\n  def Time; end\nend", true],
  ["module A; end\nclass Time; end", true],
])("after %j, a fix of Time.make is safe: %s", (definition, isSafe) => {
  expect(safety(`${definition}\nTime.make`)).toEqual([isSafe]);
});

test("a class that is not Ruby's own has no namesake", () => {
  expect(safety("module A\n  class Order; end\n  Order.make\nend")).toEqual([true]);
});

test.each([
  ["def good\n  bad\nend", false],
  ["def self.good; end\nbad", false],
  ["bad\ndef bad; end", false],
  ["attr_reader :other, :good\nbad", false],
  ["alias good other\nbad", false],
  ["alias other good\nbad", true],
  ["define_method(:good) { 1 }\nbad", false],
  ["alias_method :other, :good\nbad", true],
  ["Struct.new(:good) { bad }", false],
  ["def good?\n  bad\nend", true],
  ["def good\n  good(bad(good))\nend", true],
  ["defined?(bad)", false],
  ["defined?(a(defined?(b), bad))", false],
  ["defined?(a) && bad", true],
  ["bad() -1", false],
  ["bad() - 1", true],
  ['attr_reader "good"\nbad', false],
])("in %j, making `bad` into `good` is safe: %s", (code, isSafe) => {
  expect(safety(code, renamer("Team/NoBad", "bad", "good"))).toEqual([isSafe]);
});

test("a fix that ends in a bracket cannot take what follows for an argument", () => {
  expect(safety("bad() -1", renamer("Team/NoBad", "bad", "good()"))).toEqual([true]);
});
