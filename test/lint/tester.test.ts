import { expect, test } from "vitest";
import { checkBuiltInRule } from "../../src/check/rule-cases.js";
import { testRule } from "../../src/index.js";
import { parseCases } from "../../src/lint/testing/cases.js";
import { renamer } from "./fixtures.js";

const noBad = renamer("Team/NoBad", "bad", "good");
const CASES = "bad\n^^^ No bad.\n---\ngood\n===\nfine\n";

test("cases carry their marks, fix and setting", () => {
  const text =
    "a\n\n=== path=Gemfile ruby=3.4 differs: why\nb c\n  ^ No.\n--- unsafe\nb\n--- file x.rb\nd\n";
  expect(parseCases(text)).toMatchObject([
    { line: 1, code: "a\n", marks: [], fixed: null, differs: false },
    {
      line: 4,
      code: "b c\n",
      marks: [{ line: 1, column: 3, length: 1, message: "No." }],
      fixed: "b\n",
      unsafe: true,
      differs: true,
      path: "Gemfile",
      rubyVersion: 3.4,
      files: { "x.rb": "d\n" },
    },
  ]);
});

test("a sound rule passes", async () => {
  await expect(testRule(noBad, CASES)).resolves.toBeUndefined();
});

test.each([
  [noBad, `${CASES}===\nbad\n`, "cases:8: Expected offenses:\nbad\nFound:\nbad\n^^^ No bad."],
  [noBad, CASES.replace("^^^", "^^"), "Expected offenses"],
  [noBad, CASES.replace("No bad", "Other"), "Expected offenses"],
  [noBad, CASES.replace("good", "better"), "Expected fixed text"],
  [noBad, CASES.replace("---", "--- unsafe"), "not marked unsafe"],
  [noBad, CASES.replace("fine", "fine("), "not valid Ruby"],
  [noBad, CASES.replace("===", "=== differs"), "no `differs` note"],
  [noBad, "bad\n^^^\n---\ngood", "No case is a near miss"],
  [noBad, "fine", "No case has an offense"],
  [noBad, "bad\n^^^\n===\nfine", "no case shows one"],
  [{ ...noBad, fix: undefined }, CASES, "does not declare `fix`"],
  [{ ...noBad, bad: "fine" }, CASES, "The bad example does not fire"],
  [{ ...noBad, good: "bad" }, CASES, "The good example fires"],
  [renamer("Team/NoBad", "bad", "("), CASES, "The fix gives invalid Ruby"],
  [renamer("Team/NoBad", "bad", "bad + 1"), CASES, "never settle"],
])("the tester finds fault %#", async (rule, cases, message) => {
  await expect(testRule(rule, cases)).rejects.toThrow(message);
});

test.each([
  [CASES.replace(" No bad.", ""), "Team/NoBad: No case states a message"],
  [`${CASES}===\nx = bad\n    ^^^\n`, /^cases:8: A fix is offered, but no output.*\nx = good\n$/],
])("only a built-in rule must state a message and every output %#", async (cases, message) => {
  await expect(testRule(noBad, cases)).resolves.toBeUndefined();
  expect(() => checkBuiltInRule({ ...noBad, rewrites: ["bad", "good"] }, cases, "cases")).toThrow(
    message,
  );
});

test("only a built-in rule must declare what it rewrites", async () => {
  await expect(testRule(noBad, CASES)).resolves.toBeUndefined();
  expect(() => checkBuiltInRule(noBad, CASES, "cases")).toThrow(
    "The guard says: It would remove `bad`.",
  );
});

test("the tester puts a team's safe fix to the guard", async () => {
  const cases = `${CASES}===\nbad\n^^^\ndef good; end\n---\ngood\ndef good; end\n`;
  await expect(testRule(noBad, cases)).rejects.toThrow("This file defines its own `good`.");
});

test.each([
  `\n${CASES}`,
  `\n${CASES}`.replaceAll("\n", "\r\n"),
  `\n${CASES}`.replaceAll("\n", "\n    "),
  `\n===\n${CASES}`,
  `\n${CASES.replace("---", "---\n")}`,
])("cases may be written as in a template literal: %j", async (cases) => {
  await expect(testRule(noBad, cases)).resolves.toBeUndefined();
});

test("a failure names the line that its case has in such a text", async () => {
  await expect(
    testRule(noBad, `\n${CASES.replace("good", "better")}`, "a.test.js"),
  ).rejects.toThrow(/^a\.test\.js:2: Expected fixed text:\nbetter\nFound:\ngood\n$/);
});
