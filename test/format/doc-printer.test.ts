import fc from "fast-check";
import { builders as b } from "prettier/doc";
import { expect, test } from "vitest";
import { propagateBreaks } from "../../src/format/doc-breaks.js";
import { printDoc, printWithPrettier } from "../../src/format/doc-printer.js";

const text = fc.constantFrom("", "a", "bb", " ", "c ", "dddd", "e\t", "\n", "ffffffff");
const { doc: anyDoc } = fc.letrec((tie) => ({
  list: fc.array(tie("doc"), { maxLength: 6 }),
  doc: fc.oneof(
    { maxDepth: 5, depthSize: "large" },
    { weight: 6, arbitrary: text },
    { weight: 5, arbitrary: fc.constantFrom(b.line, b.softline) },
    { weight: 5, arbitrary: tie("list").map((parts) => b.group(parts)) },
    fc.constantFrom(b.hardline, b.literalline, b.breakParent, b.hardlineWithoutBreakParent),
    tie("list"),
    tie("doc").map((one) => b.group(one, { shouldBreak: true })),
    tie("list").map(b.indent),
    fc.tuple(fc.nat(3), tie("list")).map(([width, parts]) => b.align(width, parts)),
    fc.tuple(tie("doc"), tie("doc")).map(([broken, flat]) => b.ifBreak(broken, flat)),
    tie("doc").map((one) => b.ifBreak([b.line, one], one)),
    text.map(b.lineSuffix),
    text.map((one) => b.lineSuffix(b.lineSuffix(one))),
  ),
}));

test("prints what Prettier prints, for any Doc of the builders that we use", () => {
  const widths = fc.oneof(fc.nat(24), fc.constant(Infinity));
  fc.assert(
    fc.property(fc.array(anyDoc), widths, fc.nat(4), (doc, printWidth, tabWidth) => {
      const page = { printWidth, tabWidth };
      expect(propagateBreaks(structuredClone(doc))).toBe(true);
      expect(printDoc(structuredClone(doc), page)).toBe(
        printWithPrettier(structuredClone(doc), page),
      );
    }),
    { numRuns: 3000, seed: 1 },
  );
});

const id = Symbol("group");

test.each([
  ["wide characters", b.group(["漢字漢字", b.line, "a"]), "漢字漢字\na"],
  ["trim", ["a  ", b.trim, "b"], "ab"],
  ["fill", b.fill(["aaa", b.line, "bbb", b.line, "ccc"]), "aaa bbb\nccc"],
  ["a choice of groups", b.conditionalGroup(["aaaaaaaaaa", "b"]), "b"],
  ["a break by another group", [b.group("a", { id }), b.ifBreak("b", "c", { groupId: id })], "ac"],
  ["dedent", b.indent(b.dedent([b.hardline, "a"])), "\na"],
])("leaves %s to Prettier", (_, doc, printed) => {
  expect(printDoc(doc, { printWidth: 8, tabWidth: 2 })).toBe(printed);
});

test("prints a Doc that nests deeper than the call stack", () => {
  let doc = "a";
  for (let depth = 0; depth < 50_000; depth++) doc = b.group([doc, "."]);
  expect(printDoc(doc, { printWidth: Infinity, tabWidth: 2 })).toHaveLength(50_001);
});

test("reads a group once, though both branches hold it at every level", () => {
  let doc = b.hardline;
  for (let depth = 0; depth < 60; depth++) doc = b.group(b.ifBreak(["(", doc], doc));
  expect(printDoc(doc, { printWidth: 80, tabWidth: 2 })).toBe(`${"(".repeat(60)}\n`);
});
