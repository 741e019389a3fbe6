import { expect, test } from "vitest";
import { FORMAT_NAMES } from "../../src/report/index.js";
import { CLEAN, MESSY, Sandbox, teamRule } from "../cli/sandbox.js";
import { PATIENCE, reportsOf, standard } from "./command.js";

const COUNTS_ONLY = ["files", "offenses", "worst"];

test("a file that could not be checked fails in every report", PATIENCE, async () => {
  const sandbox = new Sandbox({
    ".standard.yml": "plugins: [./rule.mjs]\nignore: []\n",
    "rule.mjs": teamRule("launch", 'throw new Error("Out of fuel")'),
    "a.rb": "puts 1\nlaunch\n",
    "b.rb": CLEAN,
  });
  const flags = "--fail-level fatal --display-only-fail-level-offenses";
  const reports = await reportsOf(sandbox, FORMAT_NAMES, `${flags} a.rb b.rb gone.rb`);
  for (const format of FORMAT_NAMES.filter((name) => !COUNTS_ONLY.includes(name))) {
    expect(reports[format], format).toContain("Out of fuel");
    expect(reports[format], format).toContain("no such file or directory");
  }
  expect(reports.files).toMatch(/a\.rb\n.*gone\.rb\n$/);
  expect(reports.offenses).toContain("2  Error/NotChecked");
  expect(reports.worst).toContain("1  gone.rb");
  expect(reports.progress).toMatch(/^Inspecting 3 files\nF\.F\n/);
  expect(reports.tap.match(/^(1\.\.|ok|not ok).*/gm)).toEqual([
    "1..3",
    "not ok 1 - a.rb",
    "ok 2 - b.rb",
    "not ok 3 - gone.rb",
  ]);
  expect(reports.junit).toContain('tests="3" failures="2"');
  expect(reports.github).toMatch(/^::error file=a.rb,line=2,col=1::Error\/NotChecked: /);
  expect(reports.html).toContain("<h1>2 files could not be checked or fixed in full</h1>");
  expect(JSON.parse(reports.json).summary).toEqual({
    offense_count: 2,
    target_file_count: 3,
    inspected_file_count: 3,
  });
});

test("a fix that could not be stored is no fix", PATIENCE, async () => {
  const sandbox = new Sandbox({
    ".standard.yml": "plugins: [./rule.mjs]\n",
    "rule.mjs": `import { writeFileSync as write } from "node:fs";\n${teamRule("puts", 'write("a.rb", "edited\\n")')}`,
    "a.rb": MESSY,
  });
  const { code, stdout, stderr } = await standard(sandbox, "--fix -f tap");
  expect(code).toBe(2);
  expect(stdout).toMatch(/not ok 1 - a.rb\n[^]*Error\/NotWritten: Not written: /);
  expect(stderr).not.toContain("Fixed");
});
