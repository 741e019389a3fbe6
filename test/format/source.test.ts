import { expect, test } from "vitest";
import { formatSource, formatText } from "../../src/format/format.js";
import { openSource } from "../../src/format/source.js";

// tree-sitter's scanner gives up on so many strings within strings.
const UNREADABLE = `${'"#{'.repeat(300)}${'}"'.repeat(300)}`;

test("a statement that the grammar cannot read is kept, and the rest is formatted", () => {
  const statement = `c  ${UNREADABLE},  <<D # note\né\nD`;
  const source = openSource(`a  'é'\ndef b\n${statement}\ne  1\nend\n`);
  const { text, keptAsTyped } = formatSource(source);
  expect(keptAsTyped.map(({ start, end }) => source.tree.text.slice(start, end))).toEqual([
    statement,
  ]);
  expect(text).toBe(`a "é"\ndef b\n  ${statement}\n  e 1\nend\n`);
});

test.each(["\0", "\x04", "\x1A"])("nothing is lost after %j, where Ruby stops reading", (end) => {
  const input = `a 1\n${end} not ) Ruby\n`;
  expect(formatText(input)).toBe(input);
});
