import { expect, test } from "vitest";
import { printGuarded } from "../../src/format/guarded-print.js";
import { openSource } from "../../src/format/source.js";

/** A stand-in printer that tidies double spaces, and has a bug: it turns `from` into `to`. */
function formatWithBug(input, from, to) {
  const print = (kept) =>
    input.replace(new RegExp(`${from}|(?<=\\S)  `, "g"), (match, offset) => {
      if (kept.some(({ start, end }) => start <= offset && offset < end)) return match;
      return match === "  " ? " " : to;
    });
  const { text, keptAsTyped } = printGuarded(openSource(input), print);
  return { text, kept: keptAsTyped.map(({ start, end }) => input.slice(start, end)) };
}

test("each statement that would change is kept as typed, and the rest is formatted", () => {
  expect(formatWithBug("def a\n  b  1\n  c  2\nend\nd  1\n", "1", "9")).toEqual({
    text: "def a\n  b  1\n  c 2\nend\nd  1\n",
    kept: ["b  1", "d  1"],
  });
});

test("so is one that would be invalid", () => {
  expect(formatWithBug("a  1\nb  [2]\nc  3\n", "]", "")).toEqual({
    text: "a 1\nb  [2]\nc 3\n",
    kept: ["b  [2]"],
  });
});

test("when that is not enough, the statement around it is kept", () => {
  expect(formatWithBug("def a\n  b  1 # note\nend\nc  2\n", "# note", "")).toEqual({
    text: "def a\n  b  1 # note\nend\nc 2\n",
    kept: ["def a\n  b  1 # note\nend"],
  });
});

test("when nothing helps, the error names the line and takes the blame", () => {
  expect(() => printGuarded(openSource("a\nb\nc\n"), () => "a\nx\nc\n")).toThrow(
    /^Line 2: Formatting would change what this code means.* a bug in prettier-plugin/,
  );
});

test("a statement that is kept takes in those kept inside it", () => {
  const input = "a  1\ndef b\n  c  1\n  d  2 # 1\nend\ne  2\n";
  expect(formatWithBug(input, "1", "9").kept).toEqual(["a  1", "def b\n  c  1\n  d  2 # 1\nend"]);
});

test("a comment between statements costs the whole program its layout", () => {
  const input = "a  1\n# note\nb  2\n";
  expect(formatWithBug(input, "# note", "").text).toBe(input);
});

test("very many faults do not", () => {
  const faults = "a  1\n".repeat(30);
  expect(formatWithBug(`${faults}b  2`, "1", "9")).toEqual({
    text: `${faults}b 2`,
    kept: Array(30).fill("a  1"),
  });
});

test("a fault in a heredoc is one of the statement that opens it", () => {
  const print = (kept) => (kept.length > 0 ? "a 1\nb  <<C\nd\nC\n" : "a 1\nb <<C\ne\nC\n");
  expect(printGuarded(openSource("a  1\nb  <<C\nd\nC\n"), print).keptAsTyped).toEqual([
    { start: 5, end: 11 },
  ]);
});

test("a change of encoding that a blank line does not undo is refused", () => {
  expect(() => printGuarded(openSource("# encoding: ascii\na\n"), () => "a\n")).toThrow(
    "would change the file's encoding",
  );
});

test("a comment belongs to the last statement on its line", () => {
  const print = (kept) => (kept.length > 0 ? "a; b # note\n" : "a; b\n");
  const { keptAsTyped } = printGuarded(openSource("a; b # note\n"), print);
  expect(keptAsTyped).toEqual([{ start: 3, end: 4 }]);
});
