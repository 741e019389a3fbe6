import { expect, test } from "vitest";
import { definitionsIn } from "../../src/guard/fixes/definitions.js";
import { locateStatements, readRuby } from "../../src/guard/index.js";
import { buildTree } from "../../src/guard/prism/tree.js";
import { nodesOf, programOf } from "../../src/guard/program.js";
import { LimitError } from "../../src/syntax/index.js";

test.each([
  ["an empty file", ""],
  ["a view's yield", "json.body yield"],
  ["a top-level return", "return if done"],
  ["a snippet's next", "next unless a"],
  ["Ruby 4.0's leading operator", "a\n  && b"],
  ["Ruby 3.3's keywords in an index", "a[b, c: 1] = 2"],
  ["Ruby 3.1's anonymous block within a block", "def a(&); b { |&| c(&) }; end"],
  ["Ruby 2.7's local named _1", "_1 = 0"],
  ["Shift_JIS, once decoded", '# encoding: Shift_JIS\nputs "あ\\n", /\\x82\\xa0/, ["ソ"]'],
  ["an escape after a character of Shift_JIS", '# encoding: Shift_JIS\nputs "あ\\""'],
  ["Latin-1, once decoded", '# encoding: iso-8859-1\nputs "é", /\\xe9/'],
  ["bytes in a binary file's regexp", "# encoding: binary\n/\\xff/"],
  ["a thousand nested blocks", "a do\n".repeat(1000) + "end\n".repeat(1000)],
])("%s is valid", (_, text) => {
  expect(readRuby(text).error).toBeNull();
});

test.each([
  "def a",
  "1 = 2",
  "def a; B = 1; end",
  "def a(b, b); end",
  "/\\xff/",
  "# encoding: Shift_JIS\n/\\x82/",
  "# encoding: nonsense\n'é'",
  "# encoding: Shift_JIS\nputs 'あ')",
])("%j is invalid", (text) => {
  expect(readRuby(text).error?.message).toBeTruthy();
});

test("an error's range counts UTF-16 code units", () => {
  const text = "'🌞é' + )";
  expect(readRuby(text).error).toMatchObject({ start: text.indexOf(")"), end: text.length });
});

test("Prism still works after it has run out of stack", () => {
  expect(() => readRuby(`a if b${" && b".repeat(500_000)}`)).toThrow(LimitError);
  expect(readRuby("a").error).toBeNull();
});

test("the statements around an offset own their lines and their heredocs", () => {
  const inner = "b { c(<<~D) } # note\n    é\n  D";
  const method = `def a\n  ${inner}\n  e\nend`;
  const text = `# Hello.\n'é'\n${method}\n`;
  const ranges = locateStatements(readRuby(text))(text.indexOf("c("));
  expect(ranges.map(({ start, end }) => text.slice(start, end))).toEqual([
    inner,
    method,
    `'é'\n${method}`,
    text.trimEnd(),
  ]);
});

test.each([
  [2.7, "3.3"],
  [3.4, "3.4"],
  [3.5, "4.0"],
])("Ruby %s is read with the grammar of %s", (rubyVersion, grammar) => {
  expect(readRuby("a", rubyVersion).version).toBe(grammar);
});

test("a reading's tree, nodes and definitions are each worked out once", () => {
  const reading = readRuby("'é'.size");
  expect(programOf(reading)).toBe(programOf(reading));
  expect(nodesOf(reading)).toBe(nodesOf(reading));
  expect(definitionsIn(reading)).toBe(definitionsIn(reading));
  expect(nodesOf(reading).at(-1)).toMatchObject({ type: "String", start: 0, end: 3 });
});

test.each([
  [250, "unknown type 250"],
  [0, "does not have one root"],
])("a tree that starts with the stray byte %i is refused", (byte, message) => {
  const { parsed } = readRuby("1");
  // The nodes follow the offset of the names, and their count.
  const first = parsed.treeOffset + 5;
  const serialized = parsed.serialized
    .slice()
    .fill(0, first)
    .fill(byte, first, first + 1);
  expect(() => buildTree({ ...parsed, serialized }, (node) => node)).toThrow(message);
});
