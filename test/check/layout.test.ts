import { expect, test } from "vitest";
import { fix, format, lint } from "../../src/index.js";

const only = ["Layout/Format", "Style/NilComparison"];

test("an unformatted file has one offense, at the first line that differs", async () => {
  const { offenses } = await lint("a\nb  = 1\nc  = 2\n", { only });
  expect(offenses).toMatchObject([{ rule: "Layout/Format", location: { line: 2, column: 3 } }]);
  expect(offenses[0].fix.edits).toEqual([{ start: 4, end: 11, text: "= 1\nc" }]);
});

test("a fix is followed by formatting, after which nothing changes", async () => {
  const { text, offenses } = await fix("b  = a == nil\r\n", { only });
  expect(text).toBe("b = a.nil?\n");
  expect(offenses.map(({ rule }) => rule)).toEqual(["Style/NilComparison", "Layout/Format"]);
  expect(await format(text)).toBe(text);
  expect(await fix(text, { only })).toEqual({ text, offenses: [], problems: [] });
});

test("line ends alone are an offense, and are fixed", async () => {
  const { text, offenses, problems } = await fix("a\n", { only, format: { endOfLine: "crlf" } });
  expect({ text, problems }).toEqual({ text: "a\r\n", problems: [] });
  expect(offenses).toMatchObject([{ message: expect.stringContaining("line ends") }]);
});

test("ignoring Layout/Format keeps a fix from reformatting", async () => {
  expect((await fix("b  = a == nil\n", { only, except: ["Layout"] })).text).toBe("b  = a.nil?\n");
});

test("a file that cannot be formatted is linted, and left alone", async () => {
  expect(await fix("a == nil\n", { only, format: { endOfLine: "cr" } })).toMatchObject({
    text: "a == nil\n",
    offenses: [{ rule: "Style/NilComparison", corrected: false }],
    problems: [expect.stringContaining("endOfLine")],
  });
});
