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
