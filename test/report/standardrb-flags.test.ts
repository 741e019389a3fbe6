// What scripts that were written for standardrb pass to the built command.
import { utimesSync } from "node:fs";
import { expect, test } from "vitest";
import { CLEAN, filesWith, FIXABLE, MESSY, Sandbox, UNFIXABLE } from "../cli/sandbox.js";
import { PATIENCE, reportsOf, standard } from "./command.js";

test("--fail-fast goes from the newest file to the first that fails", PATIENCE, async () => {
  const files = { "a.rb": MESSY, "b.rb": UNFIXABLE, "c.rb": CLEAN, "d.rb": CLEAN };
  const sandbox = new Sandbox(files);
  Object.keys(files).forEach((name, at) => utimesSync(sandbox.path(name), 100 + at, 100 + at));
  const { code, stdout, stderr } = await standard(sandbox, "--fail-fast --fix -f json");
  const report = JSON.parse(stdout);
  expect(report.files.map(({ path }) => path)).toEqual(["d.rb", "c.rb", "b.rb"]);
  expect(report.summary).toMatchObject({ target_file_count: 4, inspected_file_count: 3 });
  expect([code, stderr]).toEqual([1, "standard: --fail-fast stopped after 3 of 4 files.\n"]);
  expect(sandbox.read("a.rb")).toBe(MESSY);
});

test.each([
  ["--fix", CLEAN, ""],
  ["--fix --exit-non-zero-on-fix", MESSY, "standard: --fail-fast stopped after 1 of 2 files.\n"],
])("--fail-fast %s leaves the older file as %j", async (flags, older, notice) => {
  const sandbox = new Sandbox(filesWith(MESSY, "new.rb", "old.rb"));
  utimesSync(sandbox.path("old.rb"), 100, 100);
  const { stderr } = await sandbox.run(`--fail-fast ${flags}`);
  expect([sandbox.read("old.rb"), stderr.replace(/.*Fixed .*\n/g, "")]).toEqual([older, notice]);
});

test("--fail-fast has not stopped early when the last file fails", async () => {
  const { code, stderr } = await new Sandbox({ "a.rb": UNFIXABLE }).run("--fail-fast");
  expect([code, stderr]).toEqual([1, ""]);
});

test("two flags narrow what is displayed", PATIENCE, async () => {
  const sandbox = new Sandbox({ "a.rb": FIXABLE, "b.rb": UNFIXABLE });
  const flags = "--fail-level W --display-only-fail-level-offenses --display-only-failed";
  const { junit, emacs } = await reportsOf(sandbox, ["junit", "emacs"], flags);
  expect(emacs).toMatch(/^.*b\.rb.*DuplicateHashKey.*\n$/);
  expect(junit.match(/classname="\w+"/g)).toEqual(['classname="b"']);
  expect(await standard(sandbox, "--display-only-failed")).toMatchObject({
    code: 2,
    stderr: "standard: --display-only-failed needs --format junit.\n",
  });
});

test("--only-recognized-file-types passes over other files", PATIENCE, async () => {
  const sandbox = new Sandbox(filesWith(MESSY, "a.txt", "Rakefile"));
  const flag = "--only-recognized-file-types";
  expect((await standard(sandbox, `${flag} -L a.txt Rakefile`)).stdout).toBe("Rakefile\n");
  expect((await standard(sandbox, `${flag} --stdin a.txt`, { input: MESSY })).code).toBe(0);
  expect((await standard(sandbox, `${flag} --stdin Rakefile`, { input: MESSY })).code).toBe(1);
});

test("--ignore-parent-exclusion leaves a package its own list", PATIENCE, async () => {
  const sandbox = new Sandbox({
    ".standard.yml": "ignore: [gem/a.rb]\n",
    "gem/.standard.yml": "ignore: [b.rb]\n",
    ...filesWith(CLEAN, "gem/a.rb", "gem/b.rb"),
  });
  expect((await standard(sandbox, "-L gem")).stdout).toBe("");
  expect((await standard(sandbox, "-L gem --ignore-parent-exclusion")).stdout).toBe("gem/a.rb\n");
});

test("--ignore-disable-comments reports what they silence", PATIENCE, async () => {
  const sandbox = new Sandbox({ "a.rb": "eval(code) # standard:disable Security/Eval\n" });
  expect((await standard(sandbox)).code).toBe(0);
  expect((await standard(sandbox, "--ignore-disable-comments")).stdout).toContain("a.rb:1:1: Sec");
  expect((await standard(sandbox)).code).toBe(0);
});

test("--disable-uncorrectable puts off what is left", PATIENCE, async () => {
  const heredoc = "puts <<~TEXT\n  #{eval(code)}\nTEXT\n";
  const sandbox = new Sandbox({
    "a.rb": `${FIXABLE}eval({ a: 1, a: 2, a: 3 }.to_s)\neval(code) # why\n${heredoc}`,
  });
  expect((await standard(sandbox, "--disable-uncorrectable")).code).toBe(2);
  const { code, stdout } = await standard(sandbox, "--fix --disable-uncorrectable -f simple");
  expect([code, stdout.match(/\[Todo\]/g).length]).toEqual([0, 5]);
  expect(sandbox.read("a.rb")).toBe(
    "puts value.nil?\n" +
      "eval({ a: 1, a: 2, a: 3 }.to_s) # rubocop:todo Security/Eval, Lint/DuplicateHashKey\n" +
      "eval(code) # why # rubocop:todo Security/Eval\n" +
      `# rubocop:todo Security/Eval\n${heredoc}# rubocop:enable Security/Eval\n`,
  );
  expect(await standard(sandbox)).toEqual({ code: 0, stdout: "", stderr: "" });
});

test("--require gets a notice, and Markdown keeps text as text", PATIENCE, async () => {
  const sandbox = new Sandbox({ "<b>_a_b.rb": "eval(x) # ```\n" });
  const { code, stdout, stderr } = await standard(sandbox, "-r rubocop-rails -f markdown");
  expect([code, stderr]).toEqual([1, expect.stringContaining("rubocop-rails has no effect")]);
  expect(stdout).toContain("### \\<b\\>\\_a_b.rb - (1 offense)\n  * **Line # 1 - ");
  expect(stdout).toContain("    ````rb\n    eval(x) # ```\n    ````\n");
});

test("from a subfolder, services get paths from the top", PATIENCE, async () => {
  const sandbox = Sandbox.repository(filesWith(MESSY, "api/a.rb", "web/b.rb"));
  const formats = ["github", "gitlab", "sarif", "json"];
  const reports = await reportsOf(sandbox, formats, ". ../web", { cwd: "api" });
  const paths = (format) => reports[format].match(/(?<=file=|"(path|uri)":")[^",]+/g);
  for (const format of formats.slice(0, 3)) expect(paths(format)).toEqual(["api/a.rb", "web/b.rb"]);
  expect(paths("json")[0]).toBe("a.rb");
});
