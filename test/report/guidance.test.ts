// What the built command tells a person to do.
import { expect, test } from "vitest";
import { CLEAN, filesWith, FIXABLE, MESSY, Sandbox, teamRule, UNFIXABLE } from "../cli/sandbox.js";
import { dataOf, PATIENCE, reportsOf, standard } from "./command.js";

const TERMINAL = { columns: 80 };
/** Metrics/ParameterLists. */
const ADVISED = "def plan(a, b, c, d, e, f, g)\n  [a, b, c, d, e, f, g]\nend\n";
/** The guard finds the fix of Style/NilComparison unsafe here. */
const GUARDED = "def nil?\n  false\nend\nputs value == nil\n";

test("Layout/Format says what it wants", PATIENCE, async () => {
  const long = "x".repeat(300);
  const cases = [
    [MESSY, 'this line should be `puts "hi"`'],
    ["def a\n      go\nend\n", "this line should be `go`, indented by 2"],
    ["go  \n", "this line should be `go`, with no space after it"],
    ["go(\n  1\n)\n", "these lines should be `go(1)`"],
    ["def a; go; end\n", "this line should be `def a ⏎ go ⏎ end`"],
    ["def a\n  go\n\nend\n\nstop\n", "this blank line should go"],
    ["go\n  \nstop\n", "this blank line should be empty"],
    ["go", "it should end with one line break"],
    ["def a; b; c; d; e; f; end\n", "this line should be `def a ⏎ b ⏎ c ⏎ d ⏎ …`"],
    [`"${long}".  go\n`, null],
  ];
  const sandbox = new Sandbox(Object.fromEntries(cases.map(([code], at) => [`${at}.rb`, code])));
  const { stdout } = await standard(sandbox, "--only Layout/Format");
  const said = Array.from(stdout.matchAll(/not formatted; (.*)\.$/gm), ([, wanted]) => wanted);
  expect(said).toEqual(cases.map(([, wanted]) => wanted ?? expect.stringMatching(/^.{50,140}$/)));
});

test("a terminal shows fixes, from the cache too, and what fails last", PATIENCE, async () => {
  const sandbox = new Sandbox({
    "a.rb": FIXABLE + UNFIXABLE,
    "b.rb": `${MESSY}go\nstop  1\n`,
    "c.rb": GUARDED,
    "z.rb": ADVISED,
  });
  const { stdout } = await standard(sandbox, "", TERMINAL);
  await expect(stdout).toMatchFileSnapshot("expected/terminal-run.txt");
  expect((await standard(sandbox, "", TERMINAL)).stdout).toBe(stdout);
  await expect((await standard(sandbox)).stdout).toMatchFileSnapshot("expected/piped-run.txt");
});

test("a fix that is left is shown on the text that the others gave", PATIENCE, async () => {
  const sandbox = new Sandbox({ "a.rb": `\n\n${MESSY}${GUARDED}` });
  const { stdout } = await standard(sandbox, "--fix", TERMINAL);
  expect(stdout).toContain("    5 - puts value == nil\n      + puts value.nil?\n");
});

test("lint offenses get the excerpts before the layout does", PATIENCE, async () => {
  const names = Array.from({ length: 25 }, (_, at) => `a${at}.rb`);
  const sandbox = new Sandbox({ ...filesWith(MESSY, ...names), "z.rb": UNFIXABLE });
  const { stdout } = await standard(sandbox, "", TERMINAL);
  expect(stdout.match(/\+ puts "hi"/g)).toHaveLength(19);
  expect(stdout).toMatch(/DuplicateHashKey.*\n.*a: 2.*\n.*\^\n\nFound 26 /);
});

test("a common rule does not take every excerpt", PATIENCE, async () => {
  const sandbox = new Sandbox({ "a.rb": UNFIXABLE.repeat(25), "z.rb": FIXABLE });
  expect((await standard(sandbox, "", TERMINAL)).stdout).toContain("+ puts value.nil?");
});

test("--no-advice and --staged leave advice out, unless it fails", PATIENCE, async () => {
  const sandbox = Sandbox.repository();
  sandbox.write({ "a.rb": ADVISED });
  sandbox.git("add", ".");
  const silent = { code: 0, stdout: "", stderr: "" };
  expect(await standard(sandbox, "--no-advice")).toEqual(silent);
  expect(await standard(sandbox, "--staged --fix")).toEqual(silent);
  expect((await standard(sandbox, "--staged --advice")).stdout).toContain("(advice)");
  const failing = await standard(sandbox, "--no-advice --fail-level info");
  expect(failing).toMatchObject({ code: 1, stdout: expect.stringContaining("Metrics/") });
});

test("a fix names each file with its rules, and can fail the run", PATIENCE, async () => {
  const files = { "a.rb": MESSY + FIXABLE + FIXABLE, "b.rb": CLEAN };
  const stderr = "standard: Fixed a.rb: Layout/Format, Style/NilComparison\n";
  const sandbox = Sandbox.repository();
  sandbox.write(files);
  sandbox.git("add", ".");
  expect(await standard(sandbox, "--staged --fix")).toEqual({ code: 0, stdout: "", stderr });
  for (const flag of ["--exit-non-zero-on-fix", "--fail-level A"]) {
    sandbox.write(files);
    expect(await standard(sandbox, `--fix ${flag}`)).toEqual({ code: 1, stdout: "", stderr });
    expect((await standard(sandbox, `--fix ${flag}`)).code).toBe(0);
  }
  sandbox.write(files);
  const document = (await standard(sandbox, "--fix --stderr -f json")).stderr;
  expect(JSON.parse(document).summary.offense_count).toBe(3);
});

test("--explain suits a terminal, and lists a department", PATIENCE, async () => {
  const sandbox = new Sandbox();
  const page = (await standard(sandbox, "--explain Style/NilComparison", { columns: 50 })).stdout;
  expect(page).toMatch(/^Style\/NilComparison\n[^]*\nBad\n\n {4}return if user == nil\n\nGood\n/);
  expect(page.split("\n").filter((line) => line.length > 50 || /^(#|```)/.test(line))).toEqual([]);
  expect((await standard(sandbox, "--explain Style/NilComparison")).stdout).toContain("```ruby");
  const list = (await standard(sandbox, "--explain Security")).stdout;
  expect(list).toMatch(/^Security\/Eval +gate\n {2}\S/m);
  expect(list).not.toContain("## Bad");
});

test("--list-rules takes --format json", PATIENCE, async () => {
  const rules = JSON.parse((await standard(new Sandbox(), "--list-rules --format json")).stdout);
  expect(rules).toContainEqual({
    name: "Style/NilComparison",
    department: "Style",
    tier: "gate",
    severity: "convention",
    fix: "safe",
    aliases: [],
    why: "`nil?` asks the question directly.",
  });
});

test("the HTML page has reasons, outcomes and diffs", PATIENCE, async () => {
  const sandbox = new Sandbox({
    ".standard.yml": "plugins: [./rule.mjs]\n",
    "rule.mjs": teamRule("launch"),
    "a.rb": `${MESSY}launch\n`,
    "c.rb": GUARDED,
    "z.rb": ADVISED,
  });
  const { html } = await reportsOf(sandbox, ["html"]);
  expect(dataOf(html, "reasons")).toMatchObject({
    "Team/Banned": "We agreed.",
    "Style/NilComparison": "`nil?` asks the question directly.",
  });
  const rows = dataOf(html, "data").flatMap(([, some]) => some.map((row) => row.slice(6, 9)));
  expect(rows).toEqual([
    ["fails", null, ["- puts   'hi'", '+ puts "hi"']],
    ["fails", null, []],
    ["fails", expect.stringMatching(/^Unsafe fix\. .*nil\?/), expect.any(Array)],
    ["advice", null, []],
  ]);
});

test("--no-advice hides no other offense, though it may not fail the run", async () => {
  const sandbox = new Sandbox({ "a.rb": FIXABLE });
  expect(await sandbox.offenses("--no-advice --fail-level W")).toEqual([
    "a.rb Style/NilComparison",
  ]);
});
