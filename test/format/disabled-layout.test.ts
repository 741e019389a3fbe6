import { expect, test } from "vitest";
import { formatSource, formatText } from "../../src/format/format.js";
import { openSource } from "../../src/format/source.js";

const OFF = "# standard:disable Layout";
const ON = "# standard:enable Layout";

function expectFormatted(input, output) {
  expect(formatSource(openSource(input))).toMatchObject({ text: output, notices: [] });
  expect(formatText(output)).toBe(output);
}

test.each([
  [OFF, ON],
  ["# rubocop:disable all -- a table", "# rubocop:enable all"],
  ["# standard:todo Style/For, Layout/Format", "# standard:enable all"],
  ["# rubocop:push -Layout", "# rubocop:pop"],
])("the lines between %j and %j keep their bytes", (off, on) => {
  const region = `${off}\n   b  = 'b' \n\n\n\tc;  d  <<E\n e\nE\n${on}\n`;
  expectFormatted(`a  1\n${region}f  1\n${region}g  1\n`, `a 1\n${region}f 1\n${region}g 1\n`);
});

test.each([
  "# standard:disable Layout/LineLength",
  "# standard:disable Style",
  `# ${OFF}`,
  `${OFF}\n${ON}`,
  "# standard:disable all\n# standard:enable Layout/Format",
  `"\n${OFF}\n"`,
])("%j turns nothing off", (lines) => {
  expectFormatted(`${lines}\na  1\n`, `${lines}\na 1\n`);
});

test.each([
  [
    "to the end of the file, from within a class",
    `class A\nb  1\n${OFF}\nc  1\n end\nd  1`,
    `class A\n  b 1\n  ${OFF}\nc  1\n end\nd  1`,
  ],
  [
    "among the elements of a list",
    `A  = [\n'a',\n${OFF}\n  1,  0,\n  0,  1,\n${ON}\n'b']\n`,
    `A = [\n  "a",\n  ${OFF}\n  1,  0,\n  0,  1,\n  ${ON}\n  "b"\n]\n`,
  ],
  [
    "below a heredoc that quotes the directive",
    `a  <<B\n${OFF}\nB\nc  1\n${OFF}\nd  1\n`,
    `a <<B\n${OFF}\nB\nc 1\n${OFF}\nd  1\n`,
  ],
  [
    "over the brace that would become an end",
    `a  1\nb {\nc  1\n${OFF}\nd  1\n}\n`,
    `a 1\nb {\nc  1\n${OFF}\nd  1\n}\n`,
  ],
  ["on one line", `a  1\nb  1 ${OFF}\nc  1\n`, `a 1\nb  1 ${OFF}\nc 1\n`],
  [
    "for the next statement",
    "# rubocop:disable-next Layout\na  1,\n 2\nb  1\n",
    "# rubocop:disable-next Layout\na  1,\n 2\nb 1\n",
  ],
])("the layout is off %s", (_, input, output) => {
  expectFormatted(input, output);
});
