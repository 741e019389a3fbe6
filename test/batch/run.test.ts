import { mkdirSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Checker } from "../../src/batch/checker.js";
import { CLEAN, MESSY, Sandbox, teamRule } from "../cli/sandbox.js";

const PLUGINS = { ".standard.yml": "plugins: [./rule.mjs]\n" };

test("a problem is told on every run, not only on the first", async () => {
  const sandbox = new Sandbox({
    ...PLUGINS,
    "a.rb": CLEAN,
    "rule.mjs": teamRule("puts", 'throw new Error("Oops")'),
  });
  const first = await sandbox.run();
  expect(first).toMatchObject({ code: 2, stderr: expect.stringContaining("failed: Oops") });
  expect(await sandbox.run()).toEqual(first);
});

test("a change to one of the files that a rule read is enough to check again", async () => {
  const report = 'report(call, files.read("one") + files.read("two"))';
  const sandbox = new Sandbox({
    ...PLUGINS,
    "a.rb": CLEAN,
    "rule.mjs": teamRule("puts", report),
    one: "Hello, ",
    two: "Ada",
  });
  expect((await sandbox.run()).stdout).toContain("Hello, Ada");
  sandbox.write({ two: "Grace" });
  expect((await sandbox.run()).stdout).toContain("Hello, Grace");
});

test("files are reported in their own order, whichever came from the cache", async () => {
  const sandbox = new Sandbox({ "a.rb": MESSY, "b.rb": MESSY, "c.rb": MESSY });
  await sandbox.run("b.rb");
  expect(await sandbox.offenses()).toEqual(["a", "b", "c"].map((n) => `${n}.rb Layout/Format`));
});

test("a run on one file, or with other choices, leaves the rest of the cache", async () => {
  const sandbox = new Sandbox({ "a.rb": CLEAN, "b.rb": CLEAN, "lib/a.rb": MESSY });
  await sandbox.run();
  sandbox.write({ "a.rb": MESSY });
  await sandbox.run("a.rb");
  await sandbox.run("--only Lint");
  const work = [];
  await sandbox.run("", { expectWork: (bytes) => work.push(bytes) });
  expect(work).toEqual([]);
});

test("the cache lies where it is asked to, and only its owner may read it", async () => {
  const sandbox = new Sandbox({ "a.rb": CLEAN });
  await sandbox.run("--cache-root tmp/deep");
  expect(statSync(sandbox.path("tmp/deep/standard-ruby")).mode & 0o777).toBe(0o700);

  const local = join(sandbox.home, "local");
  await sandbox.run("", { env: { ...sandbox.env, XDG_CACHE_HOME: "", LOCALAPPDATA: local } });
  expect(readdirSync(local)).toEqual(["standard-ruby"]);
});

test.each(["--no-cache", "--stdin a.rb", "empty"])("`%s` writes no cache", async (line) => {
  const sandbox = new Sandbox({ "a.rb": CLEAN });
  mkdirSync(sandbox.path("empty"));
  await sandbox.run(line, { stdin: CLEAN });
  expect(readdirSync(sandbox.home)).toEqual(["my project"]);
});

test("a file that cannot be decoded is an offense on its line, with no fix", async () => {
  const sandbox = new Sandbox({ "a.rb": Buffer.from(`${CLEAN}puts "\xe9"\n`, "latin1") });
  const { code, stdout } = await sandbox.run("--format json");
  expect(code).toBe(1);
  expect(JSON.parse(stdout).files[0].offenses).toMatchObject([
    {
      severity: "fatal",
      corrected: false,
      correctable: false,
      location: { start_line: 2, start_column: 1, last_line: 2, last_column: 1, length: 0 },
    },
  ]);
});

test("the terminal hears how much work there is, with the optimiser on again", async () => {
  const sandbox = new Sandbox({ "a.rb": CLEAN, "b.rb": MESSY });
  const heard = [];
  const hear = (news) => heard.push(news);
  await sandbox.run("", { setOptimiser: hear, expectWork: hear });
  expect(heard).toEqual([false, true, CLEAN.length + MESSY.length]);
});

test("progress shows each file once, cached or not", async () => {
  const sandbox = new Sandbox({ "a.rb": CLEAN, "b.rb": MESSY, "c.rb": CLEAN });
  await sandbox.run("a.rb");
  expect((await sandbox.run("-f progress")).stdout).toMatch(/^\.C\.$/m);
});

test("a file that is gone by its turn is a problem, with the cause", async () => {
  const { root } = new Sandbox();
  const job = { file: join(root, "gone.rb"), options: { path: "gone.rb" }, root, plugins: [] };
  expect((await new Checker().check(job)).problems).toEqual(["no such file or directory"]);
});
