import { expect, test } from "vitest";
import { check } from "../lint/fixtures.js";

const repeat = (count, make, separator = "\n") =>
  Array.from({ length: count }, (_, index) => make(index)).join(separator);
const nest = (open, close) => `${`${open}\n`.repeat(350)}x\n${`${close}\n`.repeat(350)}`;

test.each([
  ["a long chain", `x${".a(y)&.b".repeat(1000)}`],
  ["a long sum", repeat(10_000, () => "x", " + ")],
  ["a long conjunction", repeat(10_000, (index) => `@a${index}`, " && ")],
  ["many branches", `if y\n1\n${repeat(500, (index) => `elsif x == ${index}\n${index}`)}\nend`],
  ["a large hash", `{ ${repeat(10_000, (index) => `a${index}: x`, ", ")} }`],
  ["nested blocks", nest("x.each do", "end")],
  ["nested loops", nest("while x\ny = a(y)", "end")],
  ["nested arrays", nest("[", "]")],
])("every rule gets through %s, and a fix beside it is made", { timeout: 0 }, (_, code) => {
  const { problems, output } = check(`def a(x, y)\n self.b\n${code}\nend\n`, [], { fix: "safe" });
  expect(problems).toEqual([]);
  expect(output).toMatch(/^def a\(x, y\)\n b\n/);
});
