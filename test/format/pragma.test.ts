import { expect, test } from "vitest";
import { formatText } from "../../src/format/format.js";

const isFormatted = (header, options) => formatText(`${header}\nb  1\n`, options).endsWith("b 1\n");

test.each([
  ["  #@prettier ", true],
  ["# @format", true],
  ["# @formatted", false],
  ["a # @format", false],
])("requirePragma takes %j for a pragma: %s", (header, isPragma) => {
  expect(isFormatted(header, { requirePragma: true })).toBe(isPragma);
});

test.each([
  ["# @noformat", true],
  ["# @noprettier", true],
  ["# @noformatting", false],
  ["a # @noformat", false],
  ["# A note.", false],
])("checkIgnorePragma takes %j for a pragma: %s", (header, isPragma) => {
  expect(isFormatted(header, { checkIgnorePragma: true })).toBe(!isPragma);
});

test.each([
  "#\\ -p 9292",
  "# -*- mode: ruby -*-",
  "# warn_indent: true",
  "# shareable_constant_value: literal",
  "# typed: strict",
  "# rbs_inline: enabled",
])("insertPragma goes below %j", (header) => {
  expect(formatText(`${header}\na\n`, { insertPragma: true })).toBe(
    `${header}\n\n# @format\n\na\n`,
  );
});

test.each(["a\n# typed: strict\n", "a # note\n# typed: strict\n", "# Not #!ruby\na\n"])(
  "insertPragma goes above %j",
  (text) => {
    expect(formatText(text, { insertPragma: true })).toMatch(/^# @format\n/);
  },
);
