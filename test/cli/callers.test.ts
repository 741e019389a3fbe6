// The command lines with which other tools drive standardrb.
import { describe, expect, test } from "vitest";
import { CLEAN, MESSY, Sandbox, UNFIXABLE } from "./sandbox.js";

const SEPARATOR = "====================\n";

describe("ALE and nvim-lint", () => {
  const line = "--format json --force-exclusion --stdin";

  test("get JSON on one line, with old and new location keys", async () => {
    const { code, stdout } = await new Sandbox().run(`${line} app/a.rb`, { stdin: UNFIXABLE });
    expect(code).toBe(1);
    expect(stdout.trimEnd()).not.toContain("\n");
    const [{ path, offenses }] = JSON.parse(stdout).files;
    expect(path).toBe("app/a.rb");
    expect(offenses[0].location).toMatchObject({
      line: 1,
      column: 14,
      start_line: 1,
      start_column: 14,
    });
  });

  test("get an entry for a clean file, and none for an excluded one", async () => {
    const filesOf = async (name) =>
      JSON.parse((await new Sandbox().run(`${line} ${name}`, { stdin: CLEAN })).stdout).files;
    expect(await filesOf("a.rb")).toEqual([{ path: "a.rb", offenses: [] }]);
    expect(await filesOf("vendor/a.rb")).toEqual([]);
  });
});

test("ALE's fixer gets the report, a separator and the source", async () => {
  const sandbox = new Sandbox({ ".standard.yml": "", "a.rb": "on   disk\n" });
  const line = "--config .standard.yml --fix --force-exclusion --stdin a.rb";
  const { stdout } = await sandbox.run(line, { stdin: MESSY + UNFIXABLE });
  expect(stdout.split(SEPARATOR)).toEqual([
    expect.stringContaining("Lint/DuplicateHashKey"),
    CLEAN + UNFIXABLE,
  ]);
  expect(sandbox.read("a.rb")).toBe("on   disk\n");
});

describe("conform.nvim and Helix get only the source", () => {
  test.each([
    ["fixed", "a.rb", MESSY, CLEAN, 0],
    ["unchanged", "a.rb", CLEAN, CLEAN, 0],
    ["empty", "a.rb", "", "", 0],
    ["excluded", "vendor/a.rb --force-exclusion", MESSY, MESSY, 0],
    ["invalid", "a.rb", "def  a(\n", "def  a(\n", 1],
  ])("when it is %s", async (_, name, stdin, stdout, code) => {
    const result = await new Sandbox().run(`--fix -f quiet --stderr --stdin ${name}`, { stdin });
    expect(result).toMatchObject({ stdout, code });
  });
});

test("JSON is not followed by the source", async () => {
  const { stdout } = await new Sandbox().run("--fix -f json --stdin a.rb", { stdin: MESSY });
  expect(JSON.parse(stdout).files[0].offenses[0].corrected).toBe(true);
});

test.each(["", "--lint"])("flycheck gets emacs lines %s", async (lint) => {
  const line = `--display-cop-names --force-exclusion --format emacs --cache false ${lint} --stdin a.rb`;
  const { stdout } = await new Sandbox().run(line, { stdin: UNFIXABLE });
  expect(stdout).toMatch(/^.*a\.rb:1:14: W: Lint\/DuplicateHashKey: .+\n$/);
});

test("reviewdog gets indented lines", async () => {
  const { stdout } = await new Sandbox({ "a.rb": UNFIXABLE }).run();
  expect(stdout).toMatch(/^ {2}a\.rb:1:14: Lint\/DuplicateHashKey: .+$/m);
});

test("Standard's GitHub action gets annotations and the plain report", async () => {
  const sandbox = new Sandbox({ "a.rb": UNFIXABLE });
  const { stdout } = await sandbox.run("--format github --format Standard::Formatter");
  expect(stdout).toMatch(/^::\w+ file=a\.rb,line=1,/m);
  expect(stdout).toMatch(/^ {2}a\.rb:1:14: /m);
});

test.each([
  ["", true],
  ["--staged", false],
  ["--stdin a.rb", false],
  ["--config other.yml", false],
])("`standard %s` suggests importing RuboCop's settings: %s", async (line, suggests) => {
  const sandbox = Sandbox.repository({ ".rubocop.yml": "{}\n", "other.yml": "" });
  expect((await sandbox.run(line)).stderr.includes("`standard --init`")).toBe(suggests);
});

test("with --stderr, the files that were fixed are still named beside a report for people", async () => {
  const { stderr } = await new Sandbox({ "a.rb": MESSY }).run("--fix --stderr");
  expect(stderr).toContain("Fixed a.rb: Layout/Format");
});

test("a GitLab job without a `.git` has its paths from the project's folder", async () => {
  const sandbox = new Sandbox({ "shop/a.rb": MESSY });
  const env = { ...sandbox.env, CI_PROJECT_DIR: sandbox.root };
  const { stdout } = await sandbox.run("--format gitlab", { cwd: "shop", env });
  expect(JSON.parse(stdout)).toMatchObject([{ location: { path: "shop/a.rb" } }]);
});
