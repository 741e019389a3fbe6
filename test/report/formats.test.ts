import { describe, expect, test } from "vitest";
import { findFormat, FORMAT_NAMES } from "../../src/report/index.js";
import { FILES, offense, render, SAFE } from "./samples.js";

const CLEAN = [{ path: "a.rb", offenses: [] }];
const FIXED = [
  {
    path: "a.rb",
    offenses: [offense("Style/Not", 1, "not a", "not", { fix: SAFE, corrected: true })],
  },
];

describe("names", () => {
  test.each(FORMAT_NAMES)("%s means itself", (name) => expect(findFormat(name)).toBe(name));

  test.each([
    ["Standard::Formatter", "standard"],
    ["offense_count", "offenses"],
    ["worst_offenders", "worst"],
    ["j", "json"],
    ["ju", "junit"],
    ["g", "github"],
    ["s", "simple"],
    ["sa", "sarif"],
    ["e", "emacs"],
    ["git", null],
    ["", null],
    ["constructor", null],
  ])("%j means %s", (name, format) => expect(findFormat(name)).toBe(format));
});

test.each(FORMAT_NAMES.filter((name) => !["json", "sarif", "gitlab", "html"].includes(name)))(
  "the %s report",
  async (format) => {
    await expect(await render(format, FILES)).toMatchFileSnapshot(`expected/${format}.txt`);
  },
);

test.each(["standard", "quiet", "emacs", "github", "files"])(
  "%s is silent on clean code",
  async (format) => expect(await render(format, CLEAN)).toBe(""),
);

describe("corrected offenses", () => {
  test("are tagged and counted in RuboCop's text formats", async () => {
    expect(await render("simple", FIXED, { fix: "safe" })).toBe(
      "== a.rb ==\nC:  1:  1: [Corrected] Style/Not: Avoid `not`.\n\n" +
        "1 file inspected, 1 offense detected, 1 offense corrected\n",
    );
  });

  test.each(["standard", "github", "junit", "sarif", "gitlab"])("are not in %s", async (format) => {
    expect(await render(format, FIXED, { fix: "safe" })).toBe(await render(format, CLEAN));
  });

  test("pass in TAP", async () => expect(await render("tap", FIXED)).toMatch(/^1\.\.1\nok 1 /));
});

test("after --fix, only the unsafe fixes are offered", async () => {
  expect(await render("standard", FILES, { fix: "safe" })).toMatch(
    /--fix-unsafely` to fix 1 offense,/,
  );
  expect(await render("standard", FILES, { fix: "unsafe" })).not.toContain("--fix");
});

test("JSON is one line with both sets of location keys, and lists clean files", async () => {
  const text = await render("json", FILES);
  const { files, summary } = JSON.parse(text);
  expect(text.trimEnd()).not.toContain("\n");
  expect(summary).toEqual({ offense_count: 4, target_file_count: 3, inspected_file_count: 3 });
  expect(files[1]).toEqual({ path: "clean.rb", offenses: [] });
  expect(files[0].offenses[1]).toEqual({
    severity: "convention",
    message: "Style/AndOr: Avoid `and`.",
    cop_name: "Style/AndOr",
    corrected: false,
    correctable: true,
    location: {
      start_line: 2,
      start_column: 8,
      last_line: 2,
      last_column: 10,
      length: 3,
      line: 2,
      column: 8,
    },
  });
});

test("a SARIF result points at its rule and ends after the last character", async () => {
  const [{ tool, results }] = JSON.parse(await render("sarif", FILES)).runs;
  expect(results.map(({ ruleIndex }) => tool.driver.rules[ruleIndex].id)).toEqual(
    results.map(({ ruleId }) => ruleId),
  );
  expect(results[1].locations[0].physicalLocation).toEqual({
    artifactLocation: { uri: "app/a.rb" },
    region: { startLine: 2, startColumn: 8, endLine: 2, endColumn: 11 },
  });
});

test("GitLab fingerprints differ between twins and survive a move", async () => {
  const fingerprints = async (...lines) => {
    const offenses = lines.map((line) => offense("Style/Not", line, "not a", "not"));
    const issues = JSON.parse(await render("gitlab", [{ path: "a.rb", offenses }]));
    return issues.map(({ fingerprint }) => fingerprint);
  };
  expect(new Set(await fingerprints(1, 2)).size).toBe(2);
  expect(await fingerprints(5, 9)).toEqual(await fingerprints(1, 2));
});

test("GitHub annotates offenses below the fail level as warnings", async () => {
  const text = await render("github", FILES, { failLevel: "warning" });
  expect(text.match(/^::\w+/gm)).toEqual(["::error", "::warning", "::warning", "::warning"]);
});
