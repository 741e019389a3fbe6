import { describe, expect, test } from "vitest";
import { RefusalError, RubySyntaxError } from "../../src/format/errors.js";
import { formatText } from "../../src/format/format.js";

describe("files as people save them", () => {
  test.each([
    ["empty", "", ""],
    ["blank", " \n\n", ""],
    ["only a comment", "# a", "# a\n"],
    ["no final newline", "a 'b'", 'a "b"\n'],
    ["tabs", "def a\n\tb\nend\n", "def a\n  b\nend\n"],
    ["a byte-order mark", "\uFEFFa 'b'\n", '\uFEFFa "b"\n'],
    ["mixed line ends", "a\r\nb\nc\r\n", "a\nb\nc\n"],
    ["a CR inside a string", "a  'b\rc'\n", 'a "b\rc"\n'],
    ["a CR at the end of a heredoc's line", "a  <<B\nc\r\r\nB\n", "a <<B\nc\r\r\nB\n"],
    ["CRLF in the data section", "a\r\n__END__\r\nb\r\nc\n", "a\n__END__\nb\r\nc\n"],
    ["emoji and CJK", "a  '🌞', '日本' # 🌧\n", 'a "🌞", "日本" # 🌧\n'],
    [
      "an encoding comment too low to count",
      "\n\n# coding: ascii\n'é'",
      '\n# coding: ascii\n"é"\n',
    ],
  ])("%s", (_, input, output) => {
    expect(formatText(input)).toBe(output);
    expect(formatText(output)).toBe(output);
  });
});

describe("endOfLine", () => {
  test.each([
    ["crlf", "a\nb\n__END__\nc\n", "a\r\nb\r\n__END__\r\nc\n"],
    ["auto", "a\r\nb\n", "a\r\nb\r\n"],
    ["auto", "a\nb", "a\nb\n"],
  ])("%s turns %j into %j", (endOfLine, input, output) => {
    expect(formatText(input, { endOfLine })).toBe(output);
  });

  test("cr is refused, as it would join all the lines", () => {
    expect(() => formatText("a\nb\n", { endOfLine: "cr" })).toThrow(RefusalError);
  });
});

describe("pragmas", () => {
  test.each([
    ["a\n", "# @format\n\na\n"],
    ["# About a.\na\n", "# @format\n# About a.\na\n"],
    ["# @prettier\na\n", "# @prettier\na\n"],
    ["#!/bin/ruby", "#!/bin/ruby\n\n# @format\n"],
    [
      "#!/bin/ruby\n# coding: binary\n\n# frozen_string_literal: true\n\na\n",
      "#!/bin/ruby\n# coding: binary\n\n# frozen_string_literal: true\n\n# @format\n\na\n",
    ],
  ])("insertPragma turns %j into %j", (input, output) => {
    expect(formatText(input, { insertPragma: true })).toBe(output);
  });

  test("requirePragma", () => {
    expect(formatText("a  1\n", { requirePragma: true })).toBe("a  1\n");
    expect(formatText("# @format\na  1\n", { requirePragma: true })).toBe("# @format\na 1\n");
  });

  test("checkIgnorePragma", () => {
    expect(formatText("# @noformat\na  1\n", { checkIgnorePragma: true })).toContain("a  1");
    expect(formatText("# @noformat\na  1\n")).toContain("a 1");
  });
});

test("invalid Ruby gets Prism's message, with a line and a column", () => {
  const format = () => formatText("\uFEFFa\r\ndef b; '🌞'; C = 1; end\r\n");
  expect(format).toThrow(RubySyntaxError);
  expect(format).toThrow(
    expect.objectContaining({
      message: "dynamic constant assignment",
      start: { line: 2, column: 13 },
    }),
  );
});

test.each([
  ["a byte-order mark inside a string", 'a "\uFEFF"\n'],
  ["two lines of a heredoc that end in CR", "a <<B\nc\r\r\nd\r\r\nB\n"],
])("%s stays", (_, text) => {
  expect(formatText(text)).toBe(text);
});

test("a refusal of the whole file points at its start", () => {
  expect(() => formatText("a\n", { endOfLine: "cr" })).toThrow(
    expect.objectContaining({ start: { line: 1, column: 0 } }),
  );
});
