import { expect, test } from "vitest";
import { formatOffense } from "../../src/check/offenses.js";
import { openSource } from "../../src/format/source.js";

const offenseOf = (typed, formatted) => formatOffense(openSource(typed), formatted);
const [forty, sixty] = ["a".repeat(40), "b".repeat(60)];

test.each([
  ["private\ngo\n", "private\n\ngo\n", "a blank line is missing here"],
  ["private\n  go\n", "private\n\ngo\n", "a blank line is missing here"],
  ["a\nc\n", "a\nb\nc\n", "this line should be `b`"],
  ["a\n;\nb\n", "a\nb\n", "`;` should not stand here"],
  ["a; b\n", `${forty}\n${sixty}\n`, `this line should be \`${forty} ⏎ ${sixty}\``],
  ["a; b\n", `${forty}\n${sixty}b\n`, `this line should be \`${forty} ⏎ …\``],
])("where %j should be %j, the message says so", (typed, formatted, wanted) => {
  expect(offenseOf(typed, formatted).message).toBe(`The file is not formatted; ${wanted}.`);
});

test.each([
  ["their first half", "# 😀\n", "# 😁\n", { start: 2, end: 4, text: "😁" }],
  ["their second half", "# 🈀\n", "# 😀\n", { start: 2, end: 4, text: "😀" }],
  ["nothing", "# \uffffa\n", "# \uffffb\n", { start: 3, end: 4, text: "b" }],
])("the edit splits no characters that share %s", (_, typed, formatted, edit) => {
  expect(offenseOf(typed, formatted).fix.edits).toEqual([edit]);
});
