// «old→new» marks an edit of one fix.
import { expect, test } from "vitest";
import { previewOf } from "../../src/check/preview.js";
import { Lines } from "../../src/syntax/index.js";
import { readEdits } from "../marked-edits.js";

function preview(marked, options) {
  const { before: text, edits } = readEdits(marked);
  return previewOf({ text, lines: new Lines(text) }, edits, options);
}

const lines = (count, name = "line") =>
  Array.from({ length: count }, (_, index) => `${name}${index}\n`).join("");

test.each([
  ["a\nb(«1→2»)\nc\n", 2, ["-b(1)", "+b(2)"]],
  ["«a\nb\nc\nd→a\nb\nx\nd»\n", 3, ["-c", "+x"]],
  ["«a→x»\nb\n«c→y»\n", 1, ["-a", "+x", " b", "-c", "+y"]],
  ["a\n«b\n→»", 2, ["-b"]],
  ["a\n«→b\n»", 2, ["+b"]],
])("the preview of %j starts on line %i, and is whole", (marked, line, rows) => {
  expect(preview(marked)).toEqual({ line, rows });
});

test("it can end after the first change", () => {
  expect(preview("«a→x»\nb\n«c→y»\n", { isFirstChangeOnly: true })).toEqual({
    line: 1,
    rows: ["-a", "+x"],
    isPartial: true,
  });
});

test.each([
  ["five new lines", `«→${lines(5)}»`, 5, undefined],
  ["six new lines", `«→${lines(6)}»`, 5, true],
  ["changes five lines apart", `«a→x»\n${lines(5)}«c→y»\n`, 9, undefined],
  ["changes six lines apart", `«a→x»\n${lines(6)}«c→y»\n`, 2, true],
  ["changes past twelve rows", "«a→x»\n1\n«b→y»\n2\n«c→z»\n3\n«d→w»\n4\n«e→v»\n", 12, true],
  ["an edit of 24 lines", `«a\n${lines(22)}z→x\n${lines(22)}z»\n`, 2, undefined],
  ["an edit of 25 lines", `«a\n${lines(23)}z→x\n${lines(23)}z»\n`, 2, true],
  ["two changes in a long edit", `«a\nb\nc\n${lines(30)}→x\nb\ny\n${lines(30)}»`, 2, true],
])("of %s, it shows the right part", (_, marked, count, isPartial) => {
  const shown = preview(marked);
  expect([shown.rows.length, shown.isPartial]).toEqual([count, isPartial]);
});
