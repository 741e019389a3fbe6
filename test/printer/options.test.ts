import { expect, test } from "vitest";
import { format } from "./format.js";

test("tabWidth sets the indentation and leaves alignment alone", () => {
  const text = "def a\nputs first_argument, second_argument\nend\n";
  expect(format(text, { tabWidth: 4, printWidth: 30 })).toBe(
    "def a\n    puts first_argument,\n         second_argument\nend\n",
  );
});

test.each(["日本語日本語", "🌞🌞🌞🌞🌞🌞", "abc日本語"])("%s is six columns wide", (word) => {
  const text = `a("${word}")\n`;
  expect(format(text, { printWidth: 11 })).toBe(text);
  expect(format(text, { printWidth: 10 })).toBe(`a(\n  "${word}"\n)\n`);
});

test.each([
  ["a(b, if c then d else e end)", "a(\n  b,\n  (c ? d : e),\n)\n"],
  ["a(bbbbbbbb, cccccccc)", "a(\n  bbbbbbbb,\n  cccccccc,\n)\n"],
])("trailingComma ends the arguments of %j", (text, output) => {
  expect(format(text, { trailingComma: "all", printWidth: 16 })).toBe(output);
});

test("trailingComma leaves out the comma after a command's broken ternary, on any run", () => {
  const options = { trailingComma: "all", printWidth: 16 };
  const output = "a(\n  if bbbbbbbb\n    cccc\n  else\n    d\n  end\n)\n";
  expect(format("a bbbbbbbb ? cccc : d", options)).toBe(output);
  expect(format(output, options)).toBe(output);
});

test.each([
  [2.1, '{ :"a b" => 1 }\n'],
  [2.2, '{ "a b": 1 }\n'],
])("for Ruby %s, a quoted key is printed as in %j", (rubyVersion, output) => {
  expect(format('{:"a b" => 1}', { rubyVersion })).toBe(output);
});
