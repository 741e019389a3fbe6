// Facts that the printer and the rules share. Each row is one that some copy once had wrong.
import { expect, test } from "vitest";
import { formatText } from "../../src/format/format.js";
import * as query from "../../src/syntax/query/index.js";
import { read } from "../lint/fixtures.js";

const statements = (code) => read(code).tree.program.body.statements;

test.each([
  ["/(?<day>.)(?'month'.)(?<day>.)/", ["day", "month"]],
  ["/(?<jahr_ä>.)(?<Upper>.)/", ["jahr_ä", "Upper"]],
  [String.raw`/\(?<a>.(?<=b)(?<!c>)/`, []],
  ["/[(?<a>)](?#(?<b>)/", []],
  ["/(?<a>.) # (?<b>.)\n/x", ["a"]],
])("the named groups of %j", (code, names) => {
  expect(read(code).first.namedGroups).toEqual(names);
});

test.each([
  ["/(?<a>.)(?<B>.)/ =~ s", ["a"]],
  ["(/(?'a'.)/) =~ s", ["a"]],
  ["s =~ /(?<a>.)/", []],
  ["/(?<a>.)#{b}/ =~ s", []],
  ["a, (b, *c) = d", ["a", "b", "c"]],
  ["each { a = 1 }", []],
  ["def f = (a = 1)", []],
  ["class A < (base = B); a = 1; end", ["base"]],
  ["f(<<~A)\n  #{each { a = 1 }}#{b = 2}\nA", ["b"]],
])("the locals that %j declares", (code, names) => {
  expect(query.localsDeclaredIn(read(code).first)).toEqual(names);
});

test.each([
  ["/(?<a>.)/ =~ s; a", true],
  ["a -1; a = 1", true],
  ["each { a = 1 }; a = 2", true],
  ["each { /(?<a>.)/ =~ s }; a = 2", true],
  ["a(); a = 1", false],
  ["b.a; a = 1", false],
  ["each { a = 1 }; a", false],
])("whether the names in %j depend on the order", (code, expected) => {
  expect(query.dependsOnOrder(...statements(code))).toBe(expected);
});

test.each([
  "if (/(?<year>.)/) =~ s\n  puts year\nend\n",
  "if /(?'year'.)/ =~ s\n  puts year\nend\n",
])("the printer keeps a capture above its read in %j", (code) => {
  expect(formatText(code)).toBe(code);
});

test.each([
  ["none", ["1", "[:a, LIMIT]", "-> { save }", "a = 1; a", "'a'.freeze"]],
  ["reads", ["@a", "@a.size + 1", "@a.any?(&:nil?)", '"#{@a}"', "a = 1; each { a = 2 }; a"]],
  ["changes", ["`ls`", "<<`A`\nls\nA", "@a.add?(1)", "turned?", "@a.any?(&:save)", "@a << 1"]],
  ["changes", ["a = 1; a += 1", "/(?<a>.)/ =~ @s", "def a; end", "yield", "@a.any? { save }"]],
])("the effect is %s in %j", (effect, codes) => {
  for (const code of codes) expect(query.effectOf(statements(code).at(-1)), code).toBe(effect);
});

test.each([
  ["a = []; a; save", true],
  ["@a; @b[:c]", true],
  ["@a[:b]; @a[:c]", true],
  ["@a; save", false],
  ["a = 1; a; a = 2", false],
  ["@a[:b]; @a.key?(:b)", false],
  ["$1; @a =~ @b", false],
])("whether the last two of %j can run in either order", (code, expected) => {
  expect(query.canRunInEitherOrder(...statements(code).slice(-2))).toBe(expected);
});

test("backticks are no static literal", () => {
  const codes = ["[`ls`]", "<<`A`\nls\nA", '["ls"]'];
  expect(codes.map((code) => query.isStaticLiteral(read(code).first))).toEqual([
    false,
    false,
    true,
  ]);
});

test("`tap` drops the value of its block", () => {
  expect(query.isValueUsed(read("a = b.tap { HERE }").here)).toBe(false);
  expect(query.isValueUsed(read("a = b.then { HERE }").here)).toBe(true);
});

test("`not(a)` binds tightly, and `not a` loosely", () => {
  expect(statements("not(a); not a").map(query.precedenceOf)).toEqual(["primary", "not"]);
});

test.each([
  ["# encoding: Big5\n", "Big5", 1],
  ["#!/bin/ruby\r\n# -*- mode: ruby; coding: euc-jp -*-\r\n", "euc-jp", 2],
  ["# vim: set fileencoding=latin1\n", "latin1", 1],
  ["#!/bin/ruby\nrun", null, 1],
  ["\n# encoding: big5\n", null, 0],
  ["# Notes\n# encoding: big5\n", null, 0],
  ["run # encoding: big5\n", null, 0],
])("the encoding and the pinned lines of %j", (text, encoding, pinned) => {
  expect([query.declaredEncoding(text), query.countPinnedLines(text)]).toEqual([encoding, pinned]);
});

test.each([
  ["# Frozen-String-Literal : TRUE\nrun", true],
  ["# -*- coding: utf-8; frozen_string_literal: true -*-\nrun", true],
  ["# frozen_string_literal: true\n# frozen_string_literal: false\nrun", false],
  ["# frozen_string_literal: true, please\nrun", null],
  ["run\n# frozen_string_literal: true", null],
])("whether %j freezes its strings", (code, expected) => {
  expect(query.frozenStringSetting(read(code).tree)).toBe(expected);
});
