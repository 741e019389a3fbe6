import { expect, test } from "vitest";
import { lint } from "../../src/index.js";

const MARKERS = "<<<<<<< HEAD\n    1\n=======\n    2\n>>>>>>> feature\n";

async function errorIn(code) {
  const [{ location, message }] = (await lint(code)).offenses;
  return `${location.line}:${location.column} ${message}`;
}

test.each([
  [`# é😀\nf(\n${MARKERS})\n`.replaceAll("\n", "\r\n"), 3],
  ["a\n=======\nb\n", 2],
  ["a\nb\n>>>>>>> feature\n", 3],
  ["a\n||||||| base\n", 2],
  ["<<<<<<<<<< ours\na\n", 1],
  [`a = <<~TEXT\n${MARKERS}TEXT\n${MARKERS}`, 8],
])("%j has a conflict on line %i", async (code, line) => {
  expect(await errorIn(code)).toMatch(new RegExp(`^${line}:1 .*merge conflict`));
});

test("a marker in a heredoc is only text", async () => {
  expect(await errorIn(`a = <<~TEXT\n${MARKERS}TEXT\nb = )\n`)).toMatch(/^8:\d+ (?!.*conflict)/);
});

test.each([
  ["describe 'é😀' do\n  it 'a' do\n    1\n\n  it 'b' do\n  end\nend\n", "2:10", "do"],
  ["module A\n  class B\n    def a\n      1\n  end\n  class C\n  end\nend\n", "3:5", "def"],
  ["def a\n  x = -> do\n    1\nend\n", "2:7", "->"],
  ["def a\n\tbegin\n\t\t1\n\trescue\n\t\t2\nend\n", "2:2", "begin"],
  ["def a\n  f(b do\n    1\n  )\nend\n", "2:7", "do"],
  ["def a\n  if x\n    1\n  elsif y\n    2\nend\n", "2:3", "if"],
  ["def a\n  if x\n    1\nrescue B\n  2\nend\n", "2:3", "if"],
  ["class A\n  def a\n    1\n  rescue B\n    2\nend\n", "2:3", "def"],
  ["class A\n  def a\n    x = case y\n        when 1 then 2\n  end\nend\n", "3:9", "case"],
  ["class A\n  def a\n    1\n  end\n", "1:1", "class"],
  ["def a\nif x\n1\nend\n", "1:1", "def"],
  ["def a\n  if x then 1 end\n", "1:1", "def"],
  // These `end`s are rightly to the left of their `do`.
  ["class A\n  f a,\n    b do\n    1\n  end\n", "1:1", "class"],
  ["if a\nf b,\n  c do\n  1\nend\n", "1:1", "if"],
  // Neither the `end` of a neighbour, nor one at a margin of its own, was taken.
  ["def a\n  if x\n    1\nend\nend\ndef b\n", "6:1", "def"],
  ["def a\n    if x\n      1\n  end\n", "1:1", "def"],
  ["def a\n  x = if y\n    1\n  end\n", "1:1", "def"],
  ["def a\n  x.each do\n    1\n  rescue B\n    2\nend\n", "2:10", "do"],
  ["def a\n  x = if y\n        if z\n          1\n      end\nend\n", "3:9", "if"],
  ["class A\n  def a\n    1\nend\n    if y\n  end\n", "2:3", "def"],
  ["if a\nf b,\n  c do\n  1\nrescue\n  2\nend\n", "1:1", "if"],
])("%j lacks an `end` at %s", async (code, position, keyword) => {
  expect(await errorIn(code)).toContain(`${position} This \`${keyword}\` is missing its \`end\`.`);
});

test.each(["a = )\ndef b\n", "1 = 2\ndef b\n", "def a(b, b)\n"])(
  "in %j, an earlier mistake keeps its own message",
  async (code) => {
    expect(await errorIn(code)).toMatch(/^1:\d+ (?!.*missing)/);
  },
);
