import { expect, test } from "vitest";
import { check, renamer, rule } from "./fixtures.js";

const rules = [renamer("Team/NoBad", "bad", "good")];
const OFF = "# standard:disable Team/NoBad";
const lines = (code) => check(code, rules).offenses.map(({ location }) => location.line);

test("a rule sees each part of a directive, and where it is", () => {
  const file = ({ directives: [{ mode, names, rest }], report, text }) => {
    for (const part of [mode, ...names, rest]) report(part, `${part.text}=${text(part)}`);
  };
  const { offenses } = check("a # standard:todo One/Two,  Three -- why  \n", [
    rule("Team/Parts", { file }),
  ]);
  expect(offenses.map(({ message }) => message)).toEqual([
    "todo=todo",
    "One/Two=One/Two",
    "Three=Three",
    "-- why=-- why",
  ]);
});

test.each([
  ["# standard:disabled Team/NoBad\nbad", [2]],
  ["# standard:undisable Team/NoBad\nbad", [2]],
  ["# standard:disable No\nbad", [2]],
  [`# see issue # ${OFF}\nbad`, []],
  ["# rubocop:disable-next Team\nbad # note\nbad", [3]],
  [`bad\n${OFF}\nbad`, [1]],
  ["# rubocop:push -Other -- -Team\nbad", [2]],
  [`=begin\n${OFF}\n=end\nbad`, [4]],
  [`${OFF}\nbad # standard:enable Team/NoBad\nbad`, []],
  ["bad # rubocop:disable-next Team\nbad", [1, 2]],
  [`# rubocop:push\n${OFF}\na # rubocop:pop\nbad`, []],
  [`# rubocop:push\n${OFF}\na # rubocop:push\n# rubocop:pop\nbad`, [5]],
  [`${OFF}\n# rubocop:pop\nbad`, []],
])("%j leaves the offenses on %j", (code, expected) => {
  expect(lines(code)).toEqual(expected);
});

test.each([
  [`a(bad,\n  ${OFF}\n  b)`, [1]],
  [`${OFF}\nbad.a(\n  # standard:enable Team\n  bad\n)`, [4]],
  [`def a\n  bad\n  \n  b\nend ${OFF}`, [2]],
  [`if bad\n  a\nelsif b\n  c ${OFF}\nend`, [1]],
  [`if bad\n  a\nelse\n  c ${OFF}\nend`, [1]],
  [`begin\n  a\nrescue bad\n  b\n  c ${OFF}\nend`, [3]],
  [`begin\n  bad\nensure\n  c ${OFF}\nend`, [2]],
  [`case a\nwhen bad\n  b\n  c ${OFF}\nend`, [2]],
  [`case a\nin ^(bad)\n  b\n  c ${OFF}\nend`, [2]],
  [`case a\nin ^(bad)\n  c ${OFF}\nend`, []],
  [`begin\n  a\nrescue bad\n  c ${OFF}\nend`, []],
  [`a = bad + (\n  b ${OFF}\n)`, []],
  [`a(\n  bad\n)${OFF}`, []],
])("a directive reaches back over what was one line, and no further: %j", (code, expected) => {
  expect(lines(code)).toEqual(expected);
});

test.each([
  ["def a\n  # rubocop:disable-next Team\n  bad\n  bad\nend", [4]],
  ["a(\n  # rubocop:disable-next Team\n  b(\n    bad\n  ),\n  bad\n)", [6]],
  ["# rubocop:disable-next Team\n\nbad", [3]],
])("disable-next covers one node: %j", (code, expected) => {
  expect(lines(code)).toEqual(expected);
});

test("a directive on any line of an offense silences it, but not one on the line after", () => {
  expect(lines("bad(\n  a, # note\n  b\n) # standard:disable Team")).toEqual([]);
  const file = ({ report }) => report({ start: 0, end: 2 }, "A line and its end.");
  expect(
    check("a\nb # standard:disable Team\n", [rule("Team/Line", { file })]).offenses,
  ).toHaveLength(1);
});

test("what is silenced is not fixed", () => {
  const { output } = check(`bad\nbad ${OFF}\n`, rules, { fix: "safe" });
  expect(output).toBe(`good\nbad ${OFF}\n`);
});
