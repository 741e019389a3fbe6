import { expect, test } from "vitest";
import { openSource } from "../../src/format/source.js";
import { findDisputes, readRuby } from "../../src/guard/index.js";
import { parse } from "../../src/syntax/index.js";

/** The tree of another text of the same length stands in for a misreading. */
function disputes(code, misread = code) {
  const found = findDisputes({ ...parse(misread), text: code }, readRuby(code));
  return found.map(({ start, end }) => code.slice(start, end));
}

test.each([
  "if a then b elsif c then d end",
  "<<`A`\nls\nA\n",
  "<<A\ntext\nA\n",
  "def a((b, *c), ((d, *e), f)); end",
  "(a, *b.c), d = e",
  "case a\nin b if c then 1\nin d unless e then 2\nin [f] then 3\nin 1..2 then 4\nend",
  "A::B ||= c(d:)",
])("the two parsers agree on %j", (code) => {
  expect(disputes(code)).toEqual([]);
});

test("a conditional that ends elsewhere is disputed", () => {
  expect(disputes("1 if 234", "1 if 2;4")).toEqual(["1 if 2", "1 if 234"]);
});

test("so is a statement that we could not read, however plain", () => {
  const { tree, reading, verbatim } = openSource('<<""\ntext\n\n1\n');
  expect(verbatim).toHaveLength(1);
  expect(findDisputes(tree, reading)).toMatchObject([{ kind: "verbatim" }]);
});
