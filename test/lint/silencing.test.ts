import { expect, test } from "vitest";
import { check, renamer, rule } from "./fixtures.js";

const rules = [renamer("Team/NoBad", "bad", "good", { aliases: ["Old/Name"] })];
const OFF = "# standard:disable Team/NoBad";
const lines = (code) => check(code, rules).offenses.map(({ location }) => location.line);

test.each([
  OFF,
  "# rubocop:todo Team",
  "#rubocop : disable all",
  "# standard:disable No/Such, Old/Name -- a reason",
  "# a note # rubocop:disable NoBad",
])("%s silences its line alone", (directive) => {
  expect(lines(`bad\nbad ${directive}\nbad\n`)).toEqual([1, 3]);
});

test.each([
  "# standard:disable Team/No",
  "# standard:disable Other/Rule -- not Team/NoBad",
  "# standard:enable Team/NoBad",
  "# see standard:disable Team/NoBad",
  `# ${OFF}`,
  `; "${OFF}"`,
])("%s silences nothing", (directive) => {
  expect(lines(`bad ${directive}\n`)).toEqual([1]);
});

test.each([
  [`bad\n${OFF}\nbad\n# standard:enable Team/NoBad\nbad`, [1, 5]],
  [`${OFF}\nbad\n\nbad`, []],
  [`${OFF}\n# rubocop:enable all\nbad`, [3]],
  ["# rubocop:disable all\n# rubocop:enable Team\nbad", [3]],
  ["# rubocop:disable-next Team\n# note\ndef a\n  bad\nend\nbad", [6]],
  [`${OFF}\n# rubocop:enable-next Team\nbad\nbad`, [3]],
  ["# rubocop:next -Team/NoBad\nbad\nbad", [3]],
  [`# rubocop:push\n${OFF}\nbad\n# rubocop:pop\nbad`, [5]],
  [`${OFF}\n# rubocop:push +Team\nbad\n# rubocop:pop\nbad`, [3]],
  [`${OFF}\n# rubocop:pop\nbad`, []],
  [`${OFF}\n# rubocop:push\n# rubocop:pop\nbad`, []],
  [`# rubocop:push\n${OFF}\n# rubocop:push\n# rubocop:pop\nbad\n# rubocop:pop\nbad`, [7]],
  [`# rubocop:push\n${OFF}\na # rubocop:pop\nbad`, []],
  [`a # rubocop:push\n${OFF}\n# rubocop:pop\nbad`, []],
  ["# rubocop:push\n# rubocop:next -Team\na\nbad\n# rubocop:pop", [4]],
  [`${OFF}\nbad # standard:enable Team\nbad`, []],
  [`${OFF}\nbad.a(\n  # standard:enable Team\n  bad\n)`, [4]],
  [`bad.a(b,\n  ${OFF}\n  bad\n)`, [1]],
  ["# rubocop:disable-next Team\n\nbad", [3]],
  ["# rubocop:disable-next Team\nbad # note\nbad", [3]],
  ["def a\n  # rubocop:disable-next Team\n  b(\n    bad\n  )\n  bad\nend", [6]],
  ["# rubocop:disable-next Team\na; b do\n  bad\nend\nbad", [5]],
  ["bad # rubocop:disable-next Team\nbad", [1, 2]],
])("a directive on its own line: %j", (code, expected) => {
  expect(lines(code)).toEqual(expected);
});

test.each([
  `a(\n  bad,\n  b\n) ${OFF}`,
  `a bad,\n  b ${OFF}`,
  `x =\n  bad\n    .b ${OFF}`,
  `if bad\n  bad\nend ${OFF}`,
  `a.each do |b|\n  bad\nend ${OFF}`,
  `a bad,\n  b do |c| ${OFF}\n  c\nend`,
  `if bad &&\n     b ${OFF}\n  c\nend`,
  `if bad &&\n     b { c } ${OFF}\n  d\nend`,
  `def a(\n  b = bad\n) ${OFF}\nend`,
  `case a\nwhen bad\n  b ${OFF}\nend`,
  `a(\n  bad,\n  <<~TEXT\n\nTEXT\n) ${OFF}`,
  `case a\nin ^(bad)\n  b ${OFF}\nend`,
  `begin\n  a\nrescue bad\n  b ${OFF}\nend`,
  `bad +\n  (\n    b ${OFF}\n  )`,
  `bad.a(\n  ${OFF}\n  b\n)`,
  `a(\n  bad,\n  b, ${OFF}\n  c\n)`,
])("a trailing directive covers the line that the printer spread: %j", (code) => {
  expect(lines(`class A\nbad\n${code}\nend\n`)).toEqual([2]);
});

test.each([
  [`a do ${OFF}\n  bad\nend`, [2]],
  [`a do\n  bad\n  b ${OFF}\nend`, [2]],
  [`if bad\n  b ${OFF}\nend`, [1]],
  [`a(\n  b, ${OFF}\n  bad\n)`, [3]],
  [`a(\n  bad, # note\n  b\n) ${OFF}`, [2]],
  [`bad\nb ${OFF}`, [1]],
  [`case bad\nwhen 1 then b ${OFF}\nend`, [1]],
  [`case a\nwhen bad\n  b\n  c ${OFF}\nend`, [2]],
  [`if bad\n  a\nelse\n  b ${OFF}\nend`, [1]],
  [`a(<<~TEXT)\nTEXT\ndef a\n  bad\n  \n  b\nend ${OFF}`, [4]],
  [`def a\n  bad\n\n  b\nend ${OFF}`, [2]],
])("and no more than could have been one line: %j", (code, expected) => {
  expect(lines(code)).toEqual(expected);
});

test.each([
  [`bad( ${OFF}\n  a\n)`, []],
  [`bad do\n  a\n\n  b ${OFF}\n\nend`, []],
  [`bad do\n  a\nend\nb ${OFF}`, [1]],
])("an offense over several lines is silenced if one of them is: %j", (code, expected) => {
  expect(lines(code)).toEqual(expected);
});

test.each([
  [0, 2, 1],
  [0, 3, 0],
  [2, 2, 0],
])("the range from %i to %i, by a silenced line at 2, has %i offenses", (start, end, count) => {
  const ranged = rule("Team/NoBad", { file: ({ report }) => report({ start, end }, "No.") });
  expect(check(`a\nb ${OFF}`, [ranged]).offenses).toHaveLength(count);
});

test("a directive silences only the rules that it names, and their fixes", () => {
  const both = [...rules, renamer("Team/AlsoNoBad", "worse", "good")];
  const { output } = check(`[bad, worse] # standard:disable NoBad`, both, { fix: "unsafe" });
  expect(output).toBe("[bad, good] # standard:disable NoBad");
});
