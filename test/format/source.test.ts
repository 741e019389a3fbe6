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

test("each odd statement in a class is kept alone, with a notice of its line", () => {
  const odd = "K.\n(self,   'é')";
  const input = `# é\nclass A\ndef m\nputs( 'é' )\n${odd}\nend\ndef n\nif a\n${odd}\nend\nb  1\nend\nend\n`;
  const { text, notices } = formatSource(openSource(input));
  expect(text).toBe(
    `# é\nclass A\n  def m\n    puts("é")\n    ${odd}\n  end\n  def n\n    if a\n      ${odd}\n    end\n    b 1\n  end\nend\n`,
  );
  expect(notices).toEqual(
    [5, 10].map(
      (line) =>
        `Line ${line}: This statement could not be read, so it is kept as typed and is not linted.`,
    ),
  );
});

test.each([
  ["a\ndef # why\nb\nend\n", [/^Line 2: .*a comment in it has no place/]],
  ["# prettier-ignore\ndef # why\nb\nend\n", []],
  ["# standard:disable Layout\ndef # why\nb\nend\n", []],
])("the notices of %j are %s", (input, notices) => {
  expect(formatSource(openSource(input)).notices).toEqual(
    notices.map((notice) => expect.stringMatching(notice)),
  );
});
