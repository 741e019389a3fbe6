// What becomes of a rule's report: its place, its order, its severity and its fix.
import { expect, test } from "vitest";
import { replace, unsafe } from "../../src/lint/index.js";
import { check, renamer, rule } from "./fixtures.js";

const reporting = (start, end, fix, fields) =>
  rule("Team/A", { file: ({ report }) => report({ start, end }, "No.", fix), ...fields });
const CODE = 'a\n"😀😀"\n';

test.each([
  [0, 0, [1, 1, 1, 1, 0]],
  [0, 1, [1, 1, 1, 1, 1]],
  [0, 2, [1, 1, 2, 1, 2]],
  [0, 7, [1, 1, 2, 3, 5]],
  [5, 8, [2, 3, 2, 4, 2]],
  [9, 9, [3, 1, 3, 1, 0]],
])("the range from %i to %i has the location %j", (start, end, expected) => {
  const [{ location }] = check(CODE, [reporting(start, end)]).offenses;
  const { line, column, lastLine, lastColumn, length } = location;
  expect([line, column, lastLine, lastColumn, length]).toEqual(expected);
});

test.each([
  [-1, 1, null],
  [2, 1, null],
  [0, 10, null],
  [0, 1, { start: 9, end: 10, text: "" }],
])("the range from %i to %i with the edit %j is a problem", (start, end, edit) => {
  expect(check(CODE, [reporting(start, end, edit, { fix: "safe" })])).toMatchObject({
    offenses: [],
    problems: [expect.stringContaining("is not part of the text")],
  });
});

test("offenses are in order of position, then of rule, and may share one end", () => {
  const at = (name, ...ranges) =>
    rule(name, {
      file: ({ report }) => ranges.forEach(([start, end]) => report({ start, end }, `${end}`)),
    });
  const rules = [at("Team/B", [2, 3], [0, 3]), at("Team/C", [0, 1]), at("Team/A", [0, 2], [0, 3])];
  const found = check("a.b", rules).offenses.map(({ rule, range }) => [
    rule,
    range.start,
    range.end,
  ]);
  expect(found.join(" ")).toBe("Team/A,0,2 Team/A,0,3 Team/B,0,3 Team/C,0,1 Team/B,2,3");
});

test("handlers run parents first, by kind and then by method, and `file` last", () => {
  const seen = [];
  const note =
    (label) =>
    (node, { text }) =>
      seen.push(`${label} ${text(node)}`);
  const fields = {
    file: ({ path, rubyVersion, comments }) =>
      seen.push(`${path} ${rubyVersion} ${comments.length}`),
    calls: { b: note("method") },
    nodes: { call: note("kind") },
  };
  check("a.b # note\ndef b; end", [rule("Team/A", fields)]);
  expect(seen).toEqual(["kind a.b", "method a.b", "kind a", "a.rb 3.1 1"]);
});

test("what a rule throws need not be an error, and its earlier reports stand", () => {
  const calls = {
    a: (call, { report }) => report(call, "No."),
    b() {
      throw "Oh.";
    },
  };
  expect(check("a\nb\na", [rule("Team/A", { calls })])).toMatchObject({
    offenses: [{ location: { line: 1 }, corrected: false }],
    problems: ["Line 2: The rule Team/A failed: Oh."],
  });
});

test.each([
  ["Team/A", {}, "convention"],
  ["Team/A", { tier: "named" }, "convention"],
  ["Team/A", { tier: "advice" }, "refactor"],
  ["Team/A", { tier: "advice", severity: "error" }, "error"],
  ["Lint/Mine", {}, "warning"],
  ["Lint/Mine", { tier: "advice" }, "refactor"],
  ["Lint/Deep/Mine", {}, "convention"],
  ["Metrics/Mine", { tier: "advice" }, "info"],
])("%s with %o has the severity %s", (name, fields, severity) => {
  const { offenses } = check("bad", [renamer(name, "bad", "good", fields)]);
  expect(offenses).toMatchObject([{ severity, tier: fields.tier ?? "gate" }]);
});

const edit = replace({ start: 0, end: 3 }, "good");

test.each([
  [{ fix: "safe" }, edit, { fix: "safe" }, "good"],
  [{ fix: "safe" }, edit, { fix: "none" }, null],
  [{ fix: "safe" }, unsafe(edit), { fix: "safe" }, null],
  [{ fix: "safe" }, unsafe(edit, false), { fix: "safe" }, "good"],
  [{ fix: "unsafe" }, edit, { fix: "safe" }, null],
  [{ fix: "unsafe" }, edit, { fix: "unsafe" }, "good"],
  [{}, edit, { fix: "safe" }, null],
  [{ fix: "safe", tier: "advice" }, edit, { fix: "safe", only: [] }, null],
  [{ fix: "safe", tier: "advice" }, edit, { fix: "safe", only: [], advice: true }, "good"],
  [{ fix: "safe", tier: "advice" }, edit, { fix: "safe" }, "good"],
])("a rule with %o and the fix %j, under %o, gives %j", (fields, fix, options, output) => {
  const calls = { bad: (call, { report }) => report(call, "No.", fix) };
  const result = check("bad", [rule("Team/A", { ...fields, calls })], options);
  expect(result.output).toBe(output);
  expect(result.offenses).toMatchObject([{ corrected: output !== null, fix: { edits: [edit] } }]);
});

const layout = { only: ["Layout/Format"], format: {} };

test.each([
  ["a\nb( 1 )\nc\n", { start: 4, end: 8 }, { start: 4, end: 7, text: "1" }],
  ["a\n\n\n", { start: 2, end: 2 }, { start: 2, end: 4, text: "" }],
  ["a", { start: 1, end: 1 }, { start: 1, end: 1, text: "\n" }],
  ["'😀'\n", { start: 0, end: 4 }, { start: 0, end: 4, text: '"😀"' }],
])("Layout/Format in %j has the smallest edit", (code, range, only) => {
  expect(check(code, [], layout).offenses).toMatchObject([{ range, fix: { edits: [only] } }]);
});

test("Layout/Format is corrected once, however often the printer runs", () => {
  const handler = (call, { report, text }) =>
    text(call) === "bad(1)" && report(call, "No.", replace(call, "good( 1 )"));
  const rules = [rule("Team/A", { fix: "unsafe", calls: { bad: handler } })];
  const options = { only: ["Layout", "Team"], format: {}, fix: "unsafe" };
  const { output, offenses } = check("bad( 1 )\n", rules, options);
  expect(output).toBe("good(1)\n");
  expect(offenses.map(({ rule }) => rule)).toEqual(["Layout/Format", "Team/A"]);
});
