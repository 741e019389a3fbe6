import { describe, expect, test } from "vitest";
import { allRules } from "../../src/check/catalogue.js";
import { checkText } from "../../src/check/check.js";
import { selectRules, silentRules } from "../../src/check/selection.js";
import { replace } from "../../src/lint/index.js";
import { check, renamer, rule } from "../lint/fixtures.js";

const noBad = renamer("Team/NoBad", "bad", "good");
const withLayout = (options) => ({ only: ["Team", "Layout/Format"], format: {}, ...options });
const summary = ({ offenses }) =>
  offenses.map(({ rule, corrected }) => (corrected ? `${rule} corrected` : rule));

describe("an unsafe fix", () => {
  const rules = [noBad, renamer("Team/Risky", "risky", "tame", { fix: "unsafe" })];

  test.each([
    ["none", null],
    ["safe", "good\nrisky\n"],
    ["unsafe", "good\ntame\n"],
  ])("under fix: %j gives %j", (fix, output) => {
    expect(check("bad\nrisky\n", rules, { fix }).output).toBe(output);
  });

  test("can be one of a safe rule's", () => {
    const bad = (call, { report }) =>
      report(call, "No.", { edits: [replace(call, "good")], safe: call.open === null });
    const doubtful = rule("Team/NoBad", { fix: "safe", calls: { bad } });
    expect(check("bad\nbad()\n", [doubtful], { fix: "safe" }).output).toBe("good\nbad()\n");
  });
});

test("offenses come by position, that of the layout among them", () => {
  expect(summary(check("bad\na  1\nbad\n", [noBad], withLayout()))).toEqual([
    "Team/NoBad",
    "Layout/Format",
    "Team/NoBad",
  ]);
});

test("a file that is formatted twice on the way has one layout offense", () => {
  const string = (node, { report, text }) => {
    if (text(node) === '"a"') report(node, "No.", replace(node, "b(  1)"));
  };
  const rules = [rule("Team/String", { fix: "safe", nodes: { string } })];
  const result = check("'a'\n", rules, withLayout({ fix: "safe" }));
  expect(result.output).toBe("b(1)\n");
  expect(summary(result)).toEqual(["Layout/Format corrected", "Team/String corrected"]);
});

test.each([
  ["a  '🌞'\n", { start: 2, end: 7, text: '"🌞"' }],
  ["a\n\n\n", { start: 2, end: 4, text: "" }],
  ["a", { start: 1, end: 1, text: "\n" }],
  ["  a\n", { start: 0, end: 2, text: "" }],
  ["a\n\n\n\nb\n", { start: 3, end: 5, text: "" }],
])("the layout's fix of %j is one least edit", (code, edit) => {
  expect(check(code, [], withLayout()).offenses[0].fix).toEqual({ edits: [edit], safe: true });
});

test("an offense of line ends alone lies on the first line, and has no edit", () => {
  const { offenses } = check("one\ntwo\n", [], withLayout({ format: { endOfLine: "crlf" } }));
  expect(offenses).toMatchObject([{ range: { start: 0, end: 3 }, fix: { edits: [] } }]);
});

test("a syntax error has its place", () => {
  expect(check("a\r\nb(1 + )\r\n", []).offenses).toMatchObject([
    { rule: "Lint/Syntax", severity: "fatal", range: { start: 8, end: 9 }, sourceLine: "b(1 + )" },
  ]);
});

test.each(["none", "safe"])("a file past a limit is one problem, under fix: %j", (fix) => {
  expect(check(`${"[".repeat(600)}${"]".repeat(600)}`, [noBad], { fix })).toEqual({
    offenses: [],
    output: null,
    problems: [expect.stringMatching(/^Line 1: .*nest/)],
  });
});

test("a fix that would pass a limit is withheld", () => {
  const deep = renamer("Team/Deep", "bad", `${"[".repeat(600)}${"]".repeat(600)}`);
  expect(check("bad", [deep], { fix: "safe" })).toMatchObject({
    offenses: [{ fix: null }],
    output: null,
    problems: [],
  });
});

describe("a caller that wants no edits", () => {
  const options = { path: "a.rb", rubyVersion: 3.1, format: null, only: ["Team"], except: [] };
  const fixesOf = (code, fix, one = noBad) =>
    checkText(
      code,
      { ...options, fix, advice: false },
      { files: { read: () => null }, rules: [one], withoutEdits: true },
    ).offenses.map((offense) => offense.fix);

  test("learns only whether there is a fix", () => {
    expect(fixesOf("bad\nbad(1, # note\n2)\n", "none")).toEqual([{ edits: [], safe: true }, null]);
  });

  const previewsOf = (code, choices) =>
    checkText(
      code,
      { ...options, fix: "none", ...choices },
      { rules: [noBad], withoutEdits: true },
    ).offenses.map(({ preview }) => preview?.rows);

  test("is shown a fix that is still to be made, and of the layout's only the first change", () => {
    expect(previewsOf("bad\n")).toEqual([["-bad", "+good"]]);
    expect(previewsOf("a  1\nb\nc  2\n", withLayout())).toEqual([["-a  1", "+a 1"]]);
  });

  test("is not shown a fix that has been made, or one of line ends alone", () => {
    expect(previewsOf("bad\n", { fix: "safe" })).toEqual([undefined]);
    expect(previewsOf("a\n", withLayout({ format: { endOfLine: "crlf" } }))).toEqual([undefined]);
  });

  test("is not offered a fix that has just been withheld", () => {
    expect(fixesOf("bad\n", "safe", renamer("Team/Broken", "bad", "("))).toEqual([null]);
  });
});

describe("the choice of rules", () => {
  const rules = [noBad, renamer("Team/Named", "bad", "good", { tier: "named" })];

  test.each([
    [[], [], ["Team/NoBad"]],
    [["Team/Named"], [], ["Team/Named"]],
    [["Team"], [], ["Team/Named", "Team/NoBad"]],
    [["Team"], ["Lint", "Team/NoBad"], ["Team/Named"]],
  ])("only %j, except %j", (only, except, names) => {
    expect(summary(check("bad\n", rules, { only, except }))).toEqual(names);
  });

  test("is made once for all projects without rules of their own", () => {
    const choice = { only: ["Lint"], except: [] };
    expect(selectRules(choice, [])).toBe(selectRules(choice, []));
  });

  test.each([
    ["bad", ["Team/NoBad", "Lint", "Other/Unknown"], ["Lint"]],
    ["bad", [], undefined],
    ["bad(", ["Team/NoBad"], undefined],
  ])("in %j, those of %j that ran and found nothing are %j", (code, names, silent) => {
    expect(silentRules(names, check(code, [noBad]).offenses, [noBad])).toEqual(silent);
  });

  test.each([
    ["Style/NilComparison", [], "The name Style/NilComparison is taken."],
    ["Team/Other", ["Lint/Syntax"], "The name Lint/Syntax is taken."],
    ["Team/NoBad", [], "The name Team/NoBad is taken."],
  ])("refuses a team's %s with the aliases %j", (name, aliases, message) => {
    expect(() => check("a", [noBad, renamer(name, "a", "b", { aliases })])).toThrow(message);
  });
});

test.each(["none", "safe"])("a refusal to format is told once, under fix: %j", (fix) => {
  expect(check("bad\n", [noBad], withLayout({ fix, format: { endOfLine: "cr" } }))).toMatchObject({
    offenses: [{ rule: "Team/NoBad", corrected: false }],
    output: null,
    problems: [expect.stringContaining("endOfLine")],
  });
});

test("no fix is made that leads to a refusal to format", () => {
  const format = { requirePragma: true, endOfLine: "cr" };
  const rules = [renamer("Team/Mark", "bad", "# @format\ngood")];
  expect(check("bad\n", rules, withLayout({ fix: "unsafe", format }))).toMatchObject({
    output: null,
    problems: [expect.stringContaining("endOfLine")],
  });
});

test("white space that a fix leaves in a string is not cleared", () => {
  const text = ({ start, raw }, { report }) => {
    const last = { start: start + 2, end: start + 3 };
    if (raw === "a b\n") report(last, "No.", replace(last, ""));
  };
  const rules = [rule("Team/Text", { fix: "unsafe", nodes: { text } })];
  expect(check("'a b\n'\n", rules, { fix: "unsafe" }).output).toBe("'a \n'\n");
});

test("the layout's offense says which kind it is", () => {
  expect(check("a  1\n", [], withLayout()).offenses[0].message).toContain("is not formatted");
});

test("the offenses that a fix leaves come by position, then by rule", () => {
  const file = ({ tree, report }) => report(tree.program.body.statements[0], "No.");
  const rules = [rule("Team/Z", { file }), rule("Team/A", { file }), noBad];
  expect(summary(check("a\nbad\n", rules, { fix: "none" }))).toEqual([
    "Team/A",
    "Team/Z",
    "Team/NoBad",
  ]);
  const left = [rule("Team/Z", { file }), renamer("Team/Risky", "risky", "a", { fix: "unsafe" })];
  expect(summary(check("a\nrisky\n", left, { fix: "safe" }))).toEqual(["Team/Z", "Team/Risky"]);
});

test("our rules are listed by name, with the two that need no handler", () => {
  const names = allRules().map(({ name }) => name);
  expect(names).toEqual(names.toSorted());
  expect(names).toEqual(expect.arrayContaining(["Layout/Format", "Lint/Syntax"]));
});
