import fc from "fast-check";
import { expect, test } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { findEdits } from "../../src/lsp/differences.js";

const text = fc.string({
  unit: fc.constantFrom("a", "b", " ", "'", "\n", "\r\n", "\r", "🎉", "🎊", "\uFEFF"),
  maxLength: 30,
});

test("edits give the new text, and end only where an editor has a position", () => {
  fc.assert(
    fc.property(text, text, (before, after) => {
      const document = TextDocument.create("untitled:a", "ruby", 1, before);
      const edits = findEdits(before, after).map(({ start, end, text }) => {
        expect(before.slice(0, start).isWellFormed() && text.isWellFormed()).toBe(true);
        const range = { start: document.positionAt(start), end: document.positionAt(end) };
        return { range, newText: text };
      });
      expect(TextDocument.applyEdits(document, edits)).toBe(after);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("a long file that is indented anew gets one small edit on each line", () => {
  const lines = Array.from({ length: 3000 }, (_, index) => `call_${index}\n`);
  const edits = findEdits(lines.join(""), lines.map((line) => `  ${line}`).join(""));
  expect(edits.map(({ start, end, text }) => [end - start, text])).toEqual(
    lines.map(() => [0, "  "]),
  );
});

test("texts with nothing in common are replaced whole", () => {
  const [before, after] = ["a\n".repeat(3000), "b ".repeat(3000)];
  expect(findEdits(before, after)).toEqual([{ start: 0, end: before.length, text: after }]);
});
