import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { parse } from "../../src/syntax/index.js";
import { Horizon } from "../../src/syntax/query/flow/horizon.js";
import { findVariables, unreadWrites } from "../../src/syntax/query/flow/index.js";

const variableOf = (code) => findVariables(parse(code)).find(({ name }) => name === "x");

const SIMPLE = [
  "x = 1",
  "x = 2",
  "p x",
  "x += 1",
  "x = 1 if c",
  "p x if (x = c)",
  "x = 1 if x",
  "next",
];
const AROUND = [
  (a, b) => `if c\n${a}\nelse\n${b}\nend`,
  (a, b, c) => `case c\nwhen 1\n${a}\nwhen x\n${b}\nelse\n${c}\nend`,
  (a, b, c) => `begin\n${a}\nrescue\n${b}\nensure\n${c}\nend`,
  (a, b) => `begin\n${a}\nrescue\n${b}\nend`,
  (a, b) => `begin\n${a}\nend if (${b})`,
  (a, b) => `while (${a})\n${b}\nend`,
  (a) => `for x in c\n${a}\nend`,
  (a) => `c.each do\n${a}\nend`,
];

const { body } = fc.letrec((tie) => ({
  body: fc.array(tie("statement"), { minLength: 1, maxLength: 4 }).map((lines) => lines.join("\n")),
  statement: fc.oneof(
    { maxDepth: 3 },
    { weight: 3, arbitrary: fc.constantFrom(...SIMPLE) },
    fc
      .tuple(fc.constantFrom(...AROUND), tie("body"), tie("body"), tie("body"))
      .map(([around, ...bodies]) => around(...bodies)),
  ),
}));

test("the horizon changes no answer", () => {
  const spy = vi.spyOn(Horizon.prototype, "oldestInSight");
  onTestFinished(() => spy.mockRestore());
  const property = fc.property(body, body, (first, second) => {
    const variable = variableOf(`x = 0 if c\n${first}\n${second}\n`);
    const unread = () => unreadWrites(variable).map(({ offset }) => offset);
    spy.mockReturnValue(0);
    const expected = unread();
    spy.mockReset();
    expect(unread()).toEqual(expected);
  });
  fc.assert(property, { numRuns: 2000, seed: 19 });
});

test.each([
  ["after a dead write", "x = 0\nx = 1\n", "x = 1 if c[x]\n", ""],
  ["after a dead write in a branch", "if c\nx = 0\nx = 1\nend\n", "x = 1 if c[x]\n", ""],
  ["before a rescue", "begin\nif c\nx = 0\nx = 1\nend\n", "x = 1 if c[x]\n", "rescue\nend\n"],
  ["in rival branches", "x = 0\ncase c\n", "when 1 then x = c[x]\n", "end\n"],
])("conditional writes %s take steps in proportion", (_, head, line, tail) => {
  const stepsFor = (count) => {
    const variable = variableOf(head + line.repeat(count) + tail);
    let steps = 0;
    const counter = { get: (access, key) => (steps++, access[key]) };
    unreadWrites({ accesses: variable.accesses.map((access) => new Proxy(access, counter)) });
    return steps;
  };
  expect(stepsFor(1000) / stepsFor(100)).toBeLessThan(11);
});
