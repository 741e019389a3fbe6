import { expect, test } from "vitest";
import { checkText } from "../../src/check/check.js";
import { isInDisputedScope } from "../../src/check/disputed-scopes.js";
import { openSource } from "../../src/format/source.js";
import { replace } from "../../src/lint/index.js";
import { parse } from "../../src/syntax/index.js";
import { check, renamer, rule } from "../lint/fixtures.js";

const fixed = (code, rules = [], options) =>
  check(code, rules, { fix: "unsafe", ...options }).output ?? code;

test("no fix is made in a scope that Prism reads otherwise", () => {
  const code = "def a\n  b -1\n  one\nend\ndef c\n  two\nend\nthree\n";
  // The tree of a text of the same length stands in for a misreading.
  const source = {
    ...openSource(code),
    tree: { ...parse(code.replace("b -1", "b- 1")), text: code },
  };
  const isDisputed = (text) => {
    const start = code.indexOf(text);
    return isInDisputedScope({ start, end: start + text.length }, source);
  };
  expect(["one", "two", "three", code].map(isDisputed)).toEqual([true, false, false, true]);
});

test("nor in one with a statement that we could not read", () => {
  const code = 'def a\n  b = <<""\ntext\n\n  self.c\nend\nself.d\n';
  expect(openSource(code).verbatim).toHaveLength(1);
  expect(fixed(code)).toBe(code.replace("self.d", "d"));
});

test.each([
  [2.2, "a&.b"],
  [2.5, "(1..)"],
  [2.7, "def a() = 1"],
  [3.0, "a(b:)"],
  [3.1, "def a(*); b(*); end"],
  [3.4, "a\n  && b"],
])("no fix writes what Ruby %s lacks: %j", (rubyVersion, text) => {
  const rules = [renamer("Team/New", "old", text)];
  expect(fixed("old", rules, { rubyVersion })).toBe("old");
  expect(fixed("old", rules, { rubyVersion: 4.0 })).toBe(text);
});

test("a check does not promise a fix that --fix would withhold, or find unsafe", () => {
  const swap = rule("Team/Swap", {
    fix: "safe",
    calls: { "+": (call, { report }) => report(call, "No.", replace(call, "b + a")) },
  });
  const rules = [renamer("Team/Broken", "bad", "("), swap];
  const options = {
    path: "a.rb",
    format: null,
    rubyVersion: 3.1,
    fix: "none",
    only: ["Team"],
    except: [],
  };
  const { offenses } = checkText("bad\na + b\n", options, { rules, withoutEdits: true });
  expect(offenses.map(({ fix }) => fix)).toEqual([
    null,
    { edits: [], safe: false, whyUnsafe: "It would change when or how often `a` runs." },
  ]);
});

test("a fix that the guard finds unsafe takes --fix-unsafely, and holds no other up", () => {
  const code = "class A\n  attr_reader :proc\n  def b = self.c(Proc.new { 1 })\nend\n";
  expect(fixed(code, [], { fix: "safe" })).toBe(code.replace("self.", ""));
  expect(fixed(code)).toBe(code.replace("self.c(Proc.new", "c(proc"));
});

test.each([
  [
    "swap a pair of directives",
    "unless a\n  # standard:disable Naming\n  b\nelse\n  c\n  # standard:enable Naming\nend\n",
  ],
  ["swap two :nocov: marks", "unless a\n  b\n  # :nocov:\nelse\n  c\n  # :nocov:\nend\n"],
  [
    "take a method from its signature",
    "class A\n  #: -> Integer\n  def size\n    @size\n  end\nend\n",
  ],
  ["take a module from its type argument", "class A\n  include B, C #[String]\nend\n"],
  ["take a variable from its type", "if a\n  @b = [] #: Array[String]\nelse\n  @b = c\nend\n"],
  ["leave a directive alone on its line", 'require "thread" # standard:disable Naming\na\n'],
])("no fix may %s", (_, code) => {
  expect(fixed(code)).toBe(code);
  const plain = code.replace(/#(?: standard:| :nocov:|:|\[).*/g, "# note");
  expect(fixed(plain)).not.toBe(plain);
});

test.each([
  ["self.a # steep:ignore\n", "a # steep:ignore\n"],
  ["def a\n  return b #: as String\nend\n", "def a\n  b #: as String\nend\n"],
  ["#: -> void\ndef a()\n  b\nend\n", "#: -> void\ndef a\n  b\nend\n"],
  ["# :nocov:\nself.a\n# :nocov:\n", "# :nocov:\na\n# :nocov:\n"],
])("a fix that leaves a tool's comment with its code is made: %j", (code, expected) => {
  expect(fixed(code)).toBe(expected);
});

test("after --fix, a check offers no safe fix", () => {
  const code = "def copy(extra = nil || (return :bare)) = extra\n";
  const { offenses } = check(fixed(code, [], { fix: "safe" }), []);
  expect(offenses.map(({ rule }) => rule)).toContain("Lint/LiteralAsCondition");
  expect(offenses.filter(({ fix }) => fix?.safe)).toEqual([]);
});

test("syntax that was too new before a fix does not hold it up", () => {
  const rules = [renamer("Team/New", "old", "fresh")];
  expect(fixed("a(b:)\nold\n", rules, { rubyVersion: 3.0 })).toBe("a(b:)\nfresh\n");
});
