import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as prettier from "prettier";
import { afterAll, describe, expect, test } from "vitest";
import { formatText } from "../../src/format/format.js";
import plugin from "../../src/plugin/index.js";

const RUBY = { parser: "ruby", plugins: [plugin] };
const folder = mkdtempSync(join(tmpdir(), "plugin-"));
afterAll(() => rmSync(folder, { recursive: true }));

function save(name, content) {
  const filepath = join(folder, name);
  writeFileSync(filepath, content);
  return filepath;
}

/** As Prettier's command does it. */
function formatFile(content, options) {
  const filepath = save("a.rb", content);
  return prettier.format(readFileSync(filepath, "utf8"), { ...RUBY, filepath, ...options });
}

test.each(["a.rb", "a.gemspec", "a.jbuilder", "Gemfile", "script"])("claims %s", async (name) => {
  const path = save(name, name === "script" ? "#!/usr/bin/env ruby\n" : "");
  const { inferredParser } = await prettier.getFileInfo(path, { plugins: [plugin] });
  expect(inferredParser).toBe("ruby");
});

test.each([
  [{}, "a(bbbb, cccc)\n"],
  [{ printWidth: 10 }, "a(\n  bbbb,\n  cccc\n)\n"],
  [{ printWidth: 10, tabWidth: 4, trailingComma: "all" }, "a(\n    bbbb,\n    cccc,\n)\n"],
  [{ printWidth: 10, useTabs: true, rubySingleQuote: true }, "a(\n  bbbb,\n  cccc\n)\n"],
  [{ endOfLine: "crlf" }, "a(bbbb, cccc)\r\n"],
  [{ insertPragma: true }, "# @format\n\na(bbbb, cccc)\n"],
  [{ requirePragma: true }, "a( bbbb,cccc )"],
  [{ rangeStart: 3, rangeEnd: 7 }, "a( bbbb,cccc )"],
])("with the options %j", async (options, output) => {
  expect(await prettier.format("a( bbbb,cccc )", { ...RUBY, ...options })).toBe(output);
});

describe.each([{}, { endOfLine: "crlf" }, { endOfLine: "auto" }, { insertPragma: true }])(
  "with the options %j the plugin and the command print the same",
  (options) => {
    test.each([
      "\uFEFFa  'b'\r\n",
      "#!/bin/ruby\na  <<B\n c \nB\n",
      "a  1\r\n__END__\r\nb\r\nc\n",
      "a  '\uFFFD'\n",
    ])("for %j", async (input) => {
      expect(await formatFile(input, options)).toBe(formatText(input, options));
    });
  },
);

test.each([
  ["Latin-1", Buffer.from("# coding: iso-8859-1\na 'é'\n", "latin1"), /standard --fix.*\(2:4\)/],
  ["a stray byte", Buffer.from("a # é\n", "latin1"), /not UTF-8/],
  ["a lone CR", "a\nb # c\rd\n", /lone CR.*standard --fix.*\(2:6\)/],
  ["UTF-16", Buffer.from("\uFEFFa = 1\n", "utf16le"), /UTF-16/],
  ["UTF-16 with no mark", Buffer.from("a = 1\n", "utf16le"), /UTF-16/],
])("refuses what Prettier's reading has damaged: %s", async (_, content, message) => {
  await expect(formatFile(content)).rejects.toThrow(message);
});

test("with no file to look at, the magic comment tells of damage", async () => {
  await expect(prettier.format("# coding: euc-jp\n'\uFFFD'", RUBY)).rejects.toThrow(/not UTF-8/);
});

test("an edited buffer keeps the line ends of the data that was saved", async () => {
  const filepath = save("a.rb", "a\n__END__\nb\r\n");
  const output = await prettier.format("c  1\n__END__\nb\r\n", { ...RUBY, filepath });
  expect(output).toBe("c 1\n__END__\nb\r\n");
});

test("a syntax error has a code frame", async () => {
  await expect(prettier.format("a\nb = )\n", RUBY)).rejects.toMatchObject({
    loc: { start: { line: 2 } },
    codeFrame: expect.stringContaining("^"),
  });
});

test("the cursor follows its code", async () => {
  const input = "def a( b )\nb.first_one\nend";
  const options = { ...RUBY, cursorOffset: input.indexOf("_one") };
  const { formatted, cursorOffset } = await prettier.formatWithCursor(input, options);
  expect(formatted.slice(cursorOffset)).toBe("_one\nend\n");
});

test("--debug-check sees the same tree before and after", async () => {
  const tree = async (text) => (await prettier.__debug.parse(text, RUBY, { massage: true })).ast;
  expect(await tree("a  'b'")).toEqual(await tree('a "b"\n'));
  expect(await tree("a  'b'")).not.toEqual(await tree('a "c"\n'));
});

test.each([
  ["a fence", "```ruby\na  'b'\n```\n", '```ruby\na "b"\n```\n'],
  [
    "a long list, which gets no trailing comma",
    `\`\`\`rb\n[${"a".repeat(80)}]\n\`\`\`\n`,
    `\`\`\`rb\n[\n  ${"a".repeat(80)}\n]\n\`\`\`\n`,
  ],
  ["a fence that is not Ruby", "```rb\na  )\n```\n", "```rb\na  )\n```\n"],
  [
    "a fence in a list",
    "- a\n\n  ```rb\n  b  <<C\n   d \n  e\n  C\n\n  f\n  ```\n",
    "- a\n\n  ```rb\n  b <<C\n   d \n  e\n  C\n\n  f\n  ```\n",
  ],
])("Markdown: %s", async (_, input, output) => {
  expect(await prettier.format(input, { ...RUBY, parser: "markdown" })).toBe(output);
});
