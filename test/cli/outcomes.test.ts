import { chmodSync, rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { CLEAN, FIXABLE, MESSY, Sandbox, teamRule, UNFIXABLE } from "./sandbox.js";

const SEPARATOR = "====================\n";

/** A project whose one rule of its own turns `risky` into `tame`. */
function withRule(fields, files = {}) {
  const report = 'report(call, "No.", { start: call.start, end: call.end, text: "tame" })';
  return new Sandbox({
    ".standard.yml": "plugins: [./rule.mjs]\n",
    "rule.mjs": teamRule("risky", report).replace('tier: "gate"', fields),
    "a.rb": "risky\n",
    ...files,
  });
}

describe("an unsafe fix", () => {
  const UNSAFE = 'tier: "gate", fix: "unsafe"';

  test.each([
    ...["--fix", "-a", "--autocorrect", "--auto-correct"].map((flag) => [flag, "risky\n", 1]),
    ...["--fix-unsafely", "-A", "--autocorrect-all"].map((flag) => [flag, "tame\n", 0]),
  ])("under %s gives %j", async (flag, text, code) => {
    const sandbox = withRule(UNSAFE);
    expect([(await sandbox.run(flag)).code, sandbox.read("a.rb")]).toEqual([code, text]);
  });

  test("is not made by `fix: true`", async () => {
    const sandbox = withRule(UNSAFE, { ".standard.yml": "fix: true\nplugins: [./rule.mjs]\n" });
    expect([(await sandbox.run()).code, sandbox.read("a.rb")]).toEqual([1, "risky\n"]);
  });

  test("is in a diff only when asked for", async () => {
    const sandbox = withRule(UNSAFE);
    expect((await sandbox.run("--diff")).stdout).toBe("");
    expect((await sandbox.run("--diff --fix-unsafely")).stdout).toContain("+tame");
  });
});

test.each([
  ["--fix", "risky\n"],
  ["--fix --advice", "tame\n"],
  ["--fix --only Team", "tame\n"],
])("advice under `%s` gives %j", async (line, text) => {
  const sandbox = withRule('tier: "advice", fix: "safe"');
  expect([(await sandbox.run(line)).code, sandbox.read("a.rb")]).toEqual([0, text]);
});

test("one offense in one file fails the run", async () => {
  const sandbox = new Sandbox({ "a.rb": CLEAN, "b.rb": UNFIXABLE });
  expect((await sandbox.run()).code).toBe(1);
});

test("a fix that was not written is not reported as corrected", async () => {
  const sandbox = new Sandbox({ "a.rb": MESSY });
  chmodSync(sandbox.path("a.rb"), 0o444);
  const { files } = JSON.parse((await sandbox.run("--fix -f json")).stdout);
  expect(files[0].offenses).toMatchObject([{ corrected: false }, { cop_name: "Error/NotWritten" }]);
});

describe("--diff", () => {
  const patch = `--- a/a.rb\n+++ b/a.rb\n@@ -1,1 +1,1 @@\n-${MESSY}+${CLEAN}`;

  test("fails for a change alone, and does not report what the patch mends", async () => {
    const sandbox = new Sandbox({ "a.rb": MESSY, "b.rb": CLEAN });
    const { code, stdout, stderr } = await sandbox.run("--diff -f json");
    expect({ code, stdout }).toEqual({ code: 1, stdout: patch });
    expect(JSON.parse(stderr).summary.offense_count).toBe(0);
  });

  test("of standard input prints only the patch", async () => {
    const { stdout } = await new Sandbox().run("--diff --stdin a.rb", { stdin: MESSY });
    expect(stdout).toBe(patch);
  });

  test("has three lines of context", async () => {
    const { stdout } = await new Sandbox({ "a.rb": `a\nb\nc\nd\n${MESSY}` }).run("--diff");
    expect(stdout).toContain("@@\n b\n c\n d\n-");
  });

  test("keeps raw bytes for a pipe, and spells them out on a terminal", async () => {
    const sandbox = new Sandbox({ "a.rb": "a\t1 # \x07 a-b\nb(-1)\n" });
    expect((await sandbox.run("--diff")).stdout).toContain("-a\t1 # \x07");
    const shown = async (line) => {
      let text = "";
      await sandbox.run(line, { stdout: { isTTY: true, write: (more) => (text += more) } });
      return text;
    };
    expect(await shown("--diff --no-color")).toMatch(/^-a\t1 # \\\w+ a-b$/m);
    expect(await shown("--diff")).toContain("\n b(-1)\n");
  });
});

describe("standard input", () => {
  test("is checked under an excluded name, unless exclusion is forced", async () => {
    const offenses = await new Sandbox().offenses("--stdin vendor/a.rb", { stdin: FIXABLE });
    expect(offenses).toEqual(["vendor/a.rb Style/NilComparison"]);
  });

  test.each(["json", "junit", "html", "sarif", "gitlab"])("does not follow %s", async (format) => {
    const line = `--fix -f quiet -o log -f ${format} --stdin a.rb`;
    expect((await new Sandbox().run(line, { stdin: MESSY })).stdout).not.toContain(SEPARATOR);
  });

  test.each([
    ["--stderr", CLEAN],
    ["--out report.json", SEPARATOR + CLEAN],
  ])("is printed when JSON goes to %s", async (flag, stdout) => {
    const result = await new Sandbox().run(`--fix -f json ${flag} --stdin a.rb`, { stdin: MESSY });
    expect(result.stdout).toBe(stdout);
  });
});

describe("reports", () => {
  test("a file holds what a pipe would get, without colour", async () => {
    const sandbox = new Sandbox({ "a.rb": MESSY, "b.rb": CLEAN });
    await sandbox.run("--color -f progress -o deep/er/report");
    expect(sandbox.read("deep/er/report")).toBe((await sandbox.run("-f progress")).stdout);
    expect(sandbox.read("deep/er/report")).toContain("C.");
  });

  test("a file that cannot be written fails the run", async () => {
    expect(await new Sandbox({ "a.rb": CLEAN }).run("--out a.rb/report")).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("a.rb/report: "),
    });
  });

  test.each([
    [{ FORCE_COLOR: "1" }, false, true],
    [{ FORCE_COLOR: "0" }, false, false],
    [{ TERM: "dumb" }, true, false],
  ])("with %j, and isTTY %s, colour is %s", async (env, isTTY, isColored) => {
    const sandbox = new Sandbox({ "a.rb": MESSY });
    let text = "";
    const stdout = { isTTY, write: (more) => (text += more) };
    await sandbox.run("-f simple", { stdout, env: { ...sandbox.env, ...env } });
    expect(text.includes("\x1b[")).toBe(isColored);
  });
});

test.each([
  ["--stdin a.rb --staged", "--stdin and --staged cannot"],
  ["--stdin a.rb --changed", "--stdin and --changed cannot"],
  ["--stdin a.rb --watch", "--stdin and --watch cannot"],
  ["--staged --changed", "--staged and --changed cannot"],
  ["--generate-todo --stdin a.rb", "takes no files"],
  ["--generate-todo --staged", "takes no files"],
  ["--generate-todo --changed", "takes no files"],
  ["--only ,", "Expected the name of a rule"],
  ["--only=--fix", "There is no rule --fix."],
  ["--only Layout/HashAlignment", "is decided by the formatter"],
  ["--only Layout/Formt", "Did you mean Layout/Format?"],
  ["--only Stlye", "Did you mean Style?"],
  ["--only Nothing/AtAllLikeIt", "See `standard --list-rules`."],
  ["--format zzzzzzzz", "Choose from "],
  ["-- --fix", "--fix: no such file or directory"],
])("`%s` is refused", async (line, message) => {
  expect(await new Sandbox().run(line)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
});

test("a failure of our own asks for a report, and shows its stack", async () => {
  const readStdin = () => Promise.reject(new Error("Oops"));
  expect(await new Sandbox().run("--stdin a.rb", { readStdin })).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/This is a bug in standard[^]*Error: Oops\n +at /),
  });
});

test("signals are put off before a file is rewritten, and not before", async () => {
  const sandbox = new Sandbox({ "a.rb": MESSY });
  const seen = [];
  const deferSignals = () => seen.push(sandbox.read("a.rb"));
  await sandbox.run("", { deferSignals });
  await sandbox.run("--fix", { deferSignals });
  expect(seen).toEqual([MESSY]);
});

test("--staged heeds its paths, and fixes a file that is only in the index", async () => {
  const sandbox = Sandbox.repository();
  sandbox.write({ "app/a.rb": MESSY, "lib/b.rb": MESSY });
  sandbox.git("add", ".");
  rmSync(sandbox.path("app/a.rb"));
  const { code, stderr } = await sandbox.run("--staged --fix app gone");
  expect([code, stderr]).toEqual([
    2,
    "standard: gone: no such file or directory\nstandard: Fixed app/a.rb: Layout/Format\n",
  ]);
  expect(sandbox.git("show", ":app/a.rb", ":lib/b.rb")).toBe(CLEAN + MESSY);
});

test.each([
  "--parallel",
  "--no-parallel",
  "--cache true",
  "--display-cop-names -D --display-style-guide -S --extra-details -E",
  "--no-server --editor-mode",
  "--except Style/EmptyMethod",
])("`%s` changes nothing in the report", async (line) => {
  const sandbox = new Sandbox({ "a.rb": UNFIXABLE });
  expect(await sandbox.run(line)).toEqual(await sandbox.run());
});

test.each([
  ["--config", "ignore: [a.rb]\n"],
  ["--todo", "ignore:\n- a.rb: [Lint/DuplicateHashKey]\n"],
])("%s reads the file that it names", async (flag, settings) => {
  const sandbox = new Sandbox({ "a.rb": UNFIXABLE, "other.yml": settings });
  expect(await sandbox.offenses(`${flag} other.yml`)).toEqual([]);
  expect(await sandbox.offenses()).toEqual(["a.rb Lint/DuplicateHashKey"]);
});

test("--lint leaves out the advice of its department", async () => {
  const sandbox = withRule('tier: "advice"');
  sandbox.write({ "rule.mjs": sandbox.read("rule.mjs").replace("Team/", "Lint/") });
  expect(await sandbox.offenses("--lint")).toEqual([]);
  expect(await sandbox.offenses("--only Lint")).toEqual(["a.rb Lint/Banned"]);
});

test("a user's mistake is not called a bug", async () => {
  const { stderr } = await new Sandbox().run("--format");
  expect(stderr).toBe("standard: --format needs a value.\n");
});

test("--generate-todo takes the whole project", async () => {
  const sandbox = new Sandbox({ "a.rb": UNFIXABLE });
  expect((await sandbox.run("--generate-todo")).code).toBe(0);
  expect(await sandbox.offenses()).toEqual([]);
});

test("a path after --changed=REVISION is a path, even one that is missing", async () => {
  const { stderr } = await Sandbox.repository().run("--changed=main gone");
  expect(stderr).toBe("standard: gone: no such file or directory\n");
});
