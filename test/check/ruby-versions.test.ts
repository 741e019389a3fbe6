import { expect, test } from "vitest";
import { findNewerSyntax, readRuby } from "../../src/guard/index.js";
import { check } from "../lint/fixtures.js";

const syntaxErrors = (code, rubyVersion, rubyVersionIsExplicit = true) =>
  check(code, [], { rubyVersion, rubyVersionIsExplicit }).offenses.filter(
    ({ rule }) => rule === "Lint/Syntax",
  );

test.each([
  ["def a(b:); end", 2.0, 2.1],
  ['{ "a": 1 }', 2.1, 2.2],
  ["a&.b", 2.2, 2.3],
  ["<<~A\n  #{b}\nA\n", 2.2, 2.3],
  ["a do\nrescue\nend", 2.4, 2.5],
  ["a[1..]", 2.5, 2.6],
  ["a[..1]", 2.6, 2.7],
  ["case a\nin { b: } then b\nend", 2.6, 2.7],
  ["def a(...); b(...); end", 2.6, 2.7],
  ["a => b", 2.7, 3.0],
  ["a in [*, b, *]", 2.7, 3.0],
  ["def a() = b(1)", 2.7, 3.0],
  ["def a() = b + 1", 2.7, 3.0],
  ["def a() = b 1", 3.0, 3.1],
  ["a(b:)", 3.0, 3.1],
  ["def a(&); end", 3.0, 3.1],
  ["a in ^(b + 1)", 3.0, 3.1],
  ["a in ^@b", 3.0, 3.1],
  ["def a(*); [*]; end", 3.1, 3.2],
  ["def a(**); b(**); end", 3.1, 3.2],
  ["a\n  && b", 3.4, 4.0],
])("%j is an error on Ruby %s, and none on %s", (code, older, since) => {
  expect(syntaxErrors(code, older)).toHaveLength(1);
  expect(syntaxErrors(code, since)).toEqual([]);
  expect(syntaxErrors(code, older, false)).toEqual([]);
});

test("old syntax that looks like new passes", () => {
  const code =
    'def a(*, &b)\n  c, * = { "d" => 1, e: 2 }\n  begin; e; rescue; end\nend\ndef f; g end\n';
  expect(syntaxErrors(code, 2.0)).toEqual([]);
});

test("the error names the syntax, its place and the way out, and nothing is written", () => {
  const options = { rubyVersion: 3.0, rubyVersionIsExplicit: true, fix: "safe", format: {} };
  const { offenses, output } = check("puts 'é'\ngreet(name:)\n", [], options);
  expect(output).toBeNull();
  expect(offenses).toMatchObject([
    {
      message:
        "A key without a value needs Ruby 3.1, but the target is Ruby 3.0. To allow it, raise `ruby_version`.",
      location: { line: 2, column: 7 },
    },
  ]);
});

test("before Ruby 3.4, `it` is a method", () => {
  const fixed = (rubyVersion) =>
    check("[2, 1].sort_by { it }\n", [], { rubyVersion, fix: "unsafe" }).output;
  expect([fixed(3.3), fixed(3.4)]).toEqual([null, "[2, 1].sort\n"]);
});

test("what a newer grammar has read is no error if the target's reads it too", () => {
  expect(findNewerSyntax(readRuby("a", 4.0), 3.3)).toEqual([]);
});
