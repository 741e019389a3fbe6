// The guard for fixes, on rewrites that no rule of ours would make. «old→new» marks an edit.
import { expect, test } from "vitest";
import { countSpecialForms, findObjections, readRuby } from "../../src/guard/index.js";
import { readEdits } from "../marked-edits.js";

function objections(marked, rewrites, { oneFix = true } = {}) {
  const { before, after: fixed, edits } = readEdits(marked);
  const after = readRuby(fixed);
  expect(after.error).toBeNull();
  const fixes = (oneFix ? [edits] : edits.map((edit) => [edit])).map((own) => ({
    edits: own,
    rewrites: rewrites?.split(" ") ?? null,
    matches: [],
  }));
  return findObjections(readRuby(before), after, fixes).map(({ reason, suspects }) => ({
    reason,
    suspects: suspects.map((fix) => fixes.indexOf(fix)),
  }));
}

test.each([
  ["«self.→»save", ""],
  ["«(→»a + b«)→» + c", ""],
  ["x = a && «(→»b && c«)→»", ""],
  ["«if !ready→unless ready»\n  start\nend", ""],
  ["«unless ready then wait else start end→if ready then start else wait end»", ""],
  ["«if a then x = one else x = two end→x = if a then one else two end»", ""],
  ["«@a ? @a : load→@a || load»", ""],
  ["«@user && @user.save→@user&.save»", ""],
  ["«case\nwhen a then b\nwhen c then d\nend→if a then b\nelsif c then d\nend»", ""],
  ["n = 0; «n = n + step→n += step»", ""],
  ["«@a = @a ? @a : load→@a ||= load»", ""],
  ["def a\n  «begin\n  →»b\n  rescue\n  c\n«  end\n→»end", ""],
  ["«b if a→if a\n  b\nend»", ""],
  ["«load == nil→load.nil?»", "== nil?"],
  ["«jobs.map { |job| job.run }→jobs.map(&:run)»", ""],
  ["«if false then a else b end→b»", ""],
  ["«'é'→\"é\"»; «0O17→0o17»", ""],
  ["puts <<~A\n  #{«self.→»name}\nA\nb", ""],
  ["def a\n  «return →»b\nend", "return"],
  ["«warn a\n→»b", null],
  ["p(@a«→.to_s», b)", "to_s"],
  ["p(b, «→+»@a)", "+@"],
  // What has no effect may move, or be worked out less often.
  ["n = 1; «[n, save]→[save, n].reverse»", "reverse"],
  ["def f(a) = «[!a, save]→[save, !a].reverse»", "reverse"],
  ["«[-> { a }, save]→[save, -> { a }].reverse»", "reverse"],
  ["«empty? ? empty? : b→empty? || b»", ""],
  ["def f(c) = «c ? [@a] : nil→[c, [@a]].pick»", "pick"],
  ["def f(a, b) = «!a || !b→!(b && a)»", ""],
  ['def f(a) = "#{«a ? "" : ""→a && ""»}"', ""],
  // Literals
  ["«/\\-#{a}/→/-#{a}/»", ""],
  ["«p(<<A)\nold\nA→puts(<<A)\nnew\nA»", "p puts literal"],
  ["p(<<A, <<B)\na\nA\n#{«self.→»b}\nB", ""],
  ['«send("save")→save»', "send"],
  ["«%w→%i»[a b]", "literal"],
  // Neither parentheses nor `self` make an operand another one.
  ["module A\n  Time = Clock\n  «Time.at((1))→Time.at(1)»\nend", ""],
  ["module A\n  Time = Clock\n  «Time.at(self.b)→Time.at(b)»\nend", ""],
  // Writes
  ["«@a += 1 if true→@a += 1»", ""],
  ["«@a += load→@a = @a + load»", "+"],
  ["«x = (load if true)→y = load»", "local"],
  // Nothing runs after a jump.
  ["def f(a) = «[(return if a), b]→[(return unless !a), (b unless a)]»", ""],
  ["def f(a)\n  «@x.add((return if a))→return unless !a; @x.add(nil)»\nend", ""],
  // Statements
  ["a\n«→self.»b", ""],
  ["p(<<A)\nA\n«→self.»b", ""],
  ["a\n«nil\n→»", ""],
  ["def a\n  nil\n«  nil\n→»end", ""],
])("no objection to %j", (code, rewrites) => {
  expect(objections(code, rewrites)).toEqual([]);
});

test.each([
  // Code that the fix did not touch
  ["«name = 1\n→»p name", "=", "what `name` means"],
  ["«run→name = run»\np name", "=", "what `name` means"],
  ["«x = 0\n→»a { x = 1 }", "=", "what `x = 1` means"],
  ["«a\n→»# frozen_string_literal: true\n'b'", "a", "what `'b'` means"],
  ["«a\n→»# encoding: binary\nb", "a", "the file's encoding"],
  ["«a\n→»#!/bin/sh\nb", "a", "the shebang"],
  ["size = 1; «self.→»size", "", "remove `self.size`"],
  ["p(-«(→»2.5«)→».abs)", "", "remove `-(2.5).abs`"],
  ["«%w→%W»[a\\n b]", "", "what `a\\n` means"],
  ["«'a\\n'→\"a\\n\"»", "", "the value of `'a\\n'`"],
  ["«010→10»", "", "the value of `010`"],
  ["defined?(«self.→»a)", "", "`defined?` answers"],
  ["«name = 1\n→»[name]", "=", "what `name` means"],
  ["def a(«b→c»)\n  b\nend", "local", "what `b` means"],
  ["«a\n'b'→# frozen_string_literal: true\n'b'»", "a", "what `'b'` means"],
  ["«['a\\n', 1]→[\"a\\n\", 1]»", "", "the value of `'a\\n'`"],
  // Calls that the rule does not declare
  ["«a; b→a; c»", "", "remove `b`"],
  ["«(a; b).c(1)→(a; d).c(1)»", "", "remove `b`"],
  ["«save(:a)→nil»", "", "remove `save(:a)`"],
  ["«save if @a→nil»", "", "remove `save`"],
  ["def f(a) = «a.!(save)→!a»", "", "remove `save`"],
  ["a\n«→log\n»\nb", "", "add `log`"],
  // The order and number of runs
  ["n = 1; a { n = 2 }; «[n, save]→[save, n].reverse»", "reverse", "how often `n` runs"],
  ["«name ? name : b→name || b»", "", "how often `name` runs"],
  ["def f(c) = «c ? [LIMIT, @a] : nil→[c, [LIMIT, @a]].pick»", "pick", "often `[LIMIT, @a]` runs"],
  ["«@x.a(1); @x.b(1)→@x.b(2); @x.a(2)»", null, "how often `@x.a(1)` runs"],
  ["def f(a) = «case\nwhen a then b\nelse c\nend→a ? c : b»", "", "how often `b` runs"],
  ["«a + b→b + a»", "", "how often `a` runs"],
  ["«take ? take : b→take || b»", "", "how often `take` runs"],
  ["«a && b→[a, b].all?»", "all?", "how often `b` runs"],
  ["«if a then b else c end→if a then c else b end»", "", "how often `b` runs"],
  ["«if turn then @a << 1 else @a << 2 end→@a << (turn ? 1 : 2)»", "", "how often `@a << 1` runs"],
  ["«@s.a?(1) || @s.a?(LATE)→@s.a?(1, LATE)»", "a?", "how often `LATE` runs"],
  ["«open { |f| f.write(list) }→write(list)»", "open write", "how often `{ |f|"],
  [
    "«begin\n  a\n  b\nrescue\n  c\nend→a\nbegin\n  b\nrescue\n  c\nend»",
    "",
    "how often `begin…` runs",
  ],
  ["«begin; a; ensure; b; end→a; b»", "", "how often `begin; a;"],
  ["«a while b→a if b»", "", "how often `a while b` runs"],
  ["«@a.save→@a&.save»", "", "how often `@a.save` runs"],
  ["«a if `b`→a»", "", "remove ``b``"],
  ["«a→log; a»", "", "add `log`"],
  ["def a\n  «return b if c\n  d→b if c\n  d»\nend", "return", "how often `d` runs"],
  // Arguments and writes
  ["«@x.save(!@a)→@x.save(@a)»", "", "how often `@x.save(!@a)` runs"],
  ["def f(a, b) = «self.save(a, b)→save(b, a)»", "", "how often `self.save(a, b)` runs"],
  ["«@a = @b→@b = @b»", "", "how often `@a = @b` runs"],
  ["«@a = load; size = size()→@a = (load if true); size()»", "", "how often `size = size()` runs"],
  ["«@a ||= load→@a = load»", "", "how often `load` runs"],
  ["«@a = load→@b = load»", "", "how often `@a = load` runs"],
  ["«x = load→y = load»", "", "how often `x = load` runs"],
  // The result
  ["def f(a) = (if a then «true→» end)", "", "the result"],
  ["def f(a) = (b if «!a→a»)", "", "the result"],
  ['def f(a) = «a ? "x" : "x"→a && "x"»', "", "the result"],
  ["def f(a, b) = «a || b→b || a»", "=", "the result"],
  ["p(«@a || @b→@b || @a»)", "=", "the result"],
  ["[«@a || @b→@b || @a», c]", "", "the result"],
  ["def f(a)\n  «return true if a→a && (return false)»\n  b\nend", "", "the result"],
  ["p(«(true rescue 1)→begin; false; rescue; 1; end»)", "", "the result"],
  ["def f\n  save\n«  nil\n→»end", "", "the result"],
  [
    "def f(a)\n  «@x[(return true if a)] ||= 1→@x[(return false if a)] ||= 1»\nend",
    "",
    "the result",
  ],
  ["def f\n  save\n«  return\n→»end", "return", "the result"],
  // Grouping
  ["«(→»@a + @b«)→» * @c", "", "how often"],
  ["def f(a, b, c) = «(→»a || b«)→» && c", "", "the result"],
  ["def f(a, b) = «a || b→b || a»", "", "the result"],
  ["p(if a then b «else true →»end)", "", "the result"],
  ["«bad()→good» -1", null, "remove `bad() -1`"],
  // Methods of the file's own
  ["def where = 1\na.where.order(«'b'→:b»)", "where", "its own `where`"],
  ["def nil? = true\n«a == nil→a.nil?»", "== nil?", "its own `nil?`"],
  ["def send(a) = 1\nsend(«'a'→:a»)", "send", "its own `send`"],
])("an objection to %j", (code, rewrites, reason) => {
  expect(objections(code, rewrites)[0]?.reason).toContain(reason);
});

test.each([
  ["HERE\nc", "dropped"],
  ["p(HERE)", "read"],
  ["def f(a, b)\n  HERE\nend", "read"],
  ["def f(a, b)\n  HERE\n  c\nend", "dropped"],
  ["p(if HERE then c end)", "tested"],
  ["p(if c then HERE end)", "read"],
  ["if c then HERE end", "dropped"],
  ["p(while HERE do c end)", "tested"],
  ["p(until c do HERE end)", "dropped"],
  ["for c in HERE do d end", "read"],
  ["p(for c in d do HERE end)", "dropped"],
  ["c.map { HERE }", "read"],
  ["c.tap { HERE }", "dropped"],
  ["HERE and c", "tested"],
  ["c and HERE", "dropped"],
  ["p((HERE) && c)", "read"],
  ["case HERE\nwhen c then d\nend", "read"],
  ["case c\nwhen HERE then d\nend", "read"],
  ["case c\nwhen d then HERE\nend", "dropped"],
  ["class << (HERE); c; end", "read"],
  ["class C; a = b = 1; HERE; end", "dropped"],
  ["begin; c; rescue (HERE); d; end", "read"],
  ["begin; c; rescue D; HERE; end", "dropped"],
  ["p(begin; c; ensure; HERE; end)", "dropped"],
])("in %j, the value is %s", (place, use) => {
  const isRefused = (edit) =>
    objections(`a = b = 1\n${place.replace("HERE", edit)}`, "").length > 0;
  const keepsTruth = "«(a || b)→(b || a)»";
  const turnsTruth = "«(a)→(!a)»";
  expect(isRefused(keepsTruth) ? "read" : isRefused(turnsTruth) ? "tested" : "dropped").toBe(use);
});

test.each([
  "# 🚀\nclass A\n  def a\n    «self.→»b\n    «c + d→d + c»\n  end\n  def e = «self.→»f\nend",
  "«self.a→a»\n«c + d→d + c»",
  "p(«self.→»a, <<A)\nA\n«c + d→d + c»",
  "[1, 2, # «a→b»\n  «c + d→d + c»]",
  '"«#{self.a}→#{a}»«#{c + d}→#{d + c}»"',
])("of the fixes in %j, the second is named as the one at fault", (code) => {
  expect(objections(code, "", { oneFix: false })).toMatchObject([{ suspects: [1] }]);
});

test.each([
  ["p(1)", "p(1, 2)"],
  ["p(1, 2)", "p(1)"],
  ["p(1)", "p()"],
  ["p()", "p(1)"],
  ["p(1)", "p(2)"],
])("%j does not become %j without a fix", (before, after) => {
  expect(findObjections(readRuby(before), readRuby(after), [])).toMatchObject([{ suspects: [] }]);
});

test.each([
  ["a if b..c", 1],
  ["a if /b/", 1],
  ["a if /#{b}/", 1],
  ["begin; a; end while b", 1],
  ["begin; a; end until b", 1],
  ["a until b", 0],
  ["a if begin; /b/; end", 0],
])("%j has %i forms that are special where they stand", (code, count) => {
  expect(countSpecialForms(readRuby(code))).toBe(count);
});

test("code that is nested too deeply is not vouched for", () => {
  const terms = " + 1".repeat(700);
  expect(objections(`«@a${terms}→@b${terms}»`, "")[0].reason).toContain("too many paths");
});

test("a fix that becomes the last statement is judged by its value", () => {
  const code = "def f(a, b)\n  «a || b→b || a»\n«  nil\n→»end";
  const suspects = objections(code, "", { oneFix: false }).map((one) => one.suspects);
  expect(suspects).toContainEqual([0]);
});

test.each([
  ["statements", (parts) => parts.join(";")],
  ["arguments", (parts) => `p(${parts})`],
  ["values of a `when`", (parts) => `case c\nwhen ${parts} then d\nend`],
])("code with too many paths in its %s is not vouched for", (_, join) => {
  const tests = (keyword, not) =>
    join(Array.from({ length: 30 }, (_, n) => `(a${n} ${keyword} ${not}b${n})`));
  const [{ reason }] = objections(`«${tests("if", "!")}→${tests("unless", "")}»`, "");
  expect(reason).toContain("too many paths");
});

test("a fix in a comment does not make one region of all the code", () => {
  const code = "«# note\n→»def a\n  «c + d→d + c»\nend\n«self.→»e";
  expect(objections(code, "", { oneFix: false })).toMatchObject([{ suspects: [1] }]);
});
