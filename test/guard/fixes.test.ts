// The guard for fixes, on rewrites that no rule of ours would make. «old→new» marks an edit.
import { expect, test } from "vitest";
import { findObjections, readRuby } from "../../src/guard/index.js";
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
  // The order and number of runs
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
  // Grouping
  ["«(→»@a + @b«)→» * @c", "", "how often"],
  ["def f(a, b, c) = «(→»a || b«)→» && c", "", "the result"],
  ["def f(a, b) = «a || b→b || a»", "", "the result"],
  ["p(if a then b «else true →»end)", "", "the result"],
  ["«bad()→good» -1", null, "remove `bad() -1`"],
  // Methods of the file's own
  ["def nil? = true\n«a == nil→a.nil?»", "== nil?", "its own `nil?`"],
  ["def send(a) = 1\nsend(«'a'→:a»)", "send", "its own `send`"],
])("an objection to %j", (code, rewrites, reason) => {
  expect(objections(code, rewrites)[0]?.reason).toContain(reason);
});

test("of several fixes, the one at fault is named", () => {
  const code =
    "# 🚀\nclass A\n  def a\n    «self.→»b\n    «c + d→d + c»\n  end\n  def e = «self.→»f\nend";
  expect(objections(code, "", { oneFix: false })).toMatchObject([{ suspects: [1] }]);
});

test("code with too many paths is not vouched for", () => {
  const tests = (keyword, not) =>
    Array.from({ length: 12 }, (_, n) => `a${n} ${keyword} ${not}b${n}`).join(";");
  const [{ reason }] = objections(`«${tests("if", "!")}→${tests("unless", "")}»`, "");
  expect(reason).toContain("too many paths");
});

test("a fix in a comment does not make one region of all the code", () => {
  const code = "«# note\n→»def a\n  «c + d→d + c»\nend\n«self.→»e";
  expect(objections(code, "", { oneFix: false })).toMatchObject([{ suspects: [1] }]);
});
