// The message for invalid Ruby names the mistake and its place, wherever it is shown.
import { expect, test } from "vitest";
import { lint } from "../../src/index.js";
import { range, startEditor } from "../lsp/editor.js";
import { builtPlugin, prettier, standard } from "../project/built.js";
import { Sandbox } from "./sandbox.js";

const MARKERS = "<<<<<<< HEAD\n    1\n=======\n    2\n>>>>>>> feature\n";
const CONFLICT = `class Cart\n  def total\n${MARKERS}  end\nend\n`;
const MISSING_END = "class A\n  def a\n    if x\n      1\n  end\n\n  def b\n    2\n  end\nend\n";

async function errorIn(code) {
  const [{ location, message }] = (await lint(code)).offenses;
  return `${location.line}:${location.column} ${message}`;
}

test.each([
  [
    CONFLICT,
    range(2, 0, 2, 12),
    "This is the marker of a merge conflict. Resolve the conflict first.",
  ],
  [
    MISSING_END,
    range(2, 4, 2, 6),
    "This `if` is missing its `end`. The one on line 5 is indented for the `def` on line 2.",
  ],
])("the command, Prettier and the server agree on %j", async (code, place, message) => {
  const position = `3:${place.start.character + 1}`;
  const sandbox = new Sandbox({ "a.rb": code });
  const { stdout } = await standard(sandbox);
  expect(stdout).toContain(`a.rb:${position}`);
  expect(stdout).toContain(message);
  const { stderr } = prettier(sandbox, `--plugin ${await builtPlugin()} a.rb`);
  expect(stderr).toContain(`${message} (${position})`);
  expect(await (await startEditor()).open(code)).toMatchObject([{ message, range: place }]);
});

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
])("%j lacks an `end` at %s", async (code, position, keyword) => {
  expect(await errorIn(code)).toContain(`${position} This \`${keyword}\` is missing its \`end\`.`);
});

test("an earlier mistake keeps its own message", async () => {
  expect(await errorIn("a = )\ndef b\n")).toMatch(/^1:\d+ (?!.*missing)/);
});
