import { expect, test } from "vitest";
import { locateStatements, readRuby } from "../../src/guard/index.js";

function around(text) {
  const ranges = locateStatements(readRuby(text))(text.indexOf("here"));
  return ranges.map(({ start, end }) => text.slice(start, end));
}

test.each([
  ["a\nhere\nb\n", "here"],
  ["a\n  here # note\nb\n", "here"],
  ["'日本語日本語'\nhere\nb", "here"],
  ["a\nhere", "here"],
  ["x\nif a\n  b; here\nend\n", "if a\n  b; here\nend"],
  ["x\nif a\n  here; b # note\nend\n", "if a\n  here; b # note\nend"],
  ["x\nhere; b", "x\nhere; b"],
  ["x\nb;here\n", "x\nb;here"],
])("in %j, the least that has its lines to itself is %j", (text, statement) => {
  expect(around(text)[0]).toBe(statement);
});

test("past the last statement there is only the whole text", () => {
  expect(around("a\n\0here\n")).toEqual(["a\n\0here"]);
});

test("the end of a statement is still in it, unless it ends the program", () => {
  const locate = locateStatements(readRuby("a\nb\n"));
  expect(locate(1)[0]).toEqual({ start: 0, end: 1 });
  expect(locate(3)).toEqual([{ start: 0, end: 3 }]);
});
