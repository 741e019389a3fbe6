import { describe, expect, test } from "vitest";
import { FLAGS } from "../../src/cli/flags.js";
import { CLEAN, FIXABLE, MESSY, Sandbox, UNFIXABLE } from "./sandbox.js";

const LONG_SIGNATURE = "def sum(a, b, c, d, e, f)\n  a + b + c + d + e + f\nend\n";

describe("a plain run", () => {
  test("is silent on clean code", async () => {
    expect(await new Sandbox({ "a.rb": CLEAN }).run()).toEqual({ code: 0, stdout: "", stderr: "" });
  });

  test("reports a file that is not formatted, and leaves it", async () => {
    const sandbox = new Sandbox({ "a.rb": MESSY });
    const { code, stdout } = await sandbox.run();
    expect(code).toBe(1);
    expect(stdout).toMatch(/a\.rb:1:\d+: Layout\/Format/);
    expect(sandbox.read("a.rb")).toBe(MESSY);
  });

  test("goes on after a path that does not exist", async () => {
    const { code, stdout, stderr } = await new Sandbox({ "a.rb": MESSY }).run("gone.rb a.rb");
    expect(stderr).toBe("standard: gone.rb: no such file or directory\n");
    expect(stdout).toContain("Layout/Format");
    expect(code).toBe(2);
  });
});

describe("fixing", () => {
  test.each(["--fix", "-a", "--autocorrect", "--fix-unsafely", "-A"])("%s", async (flag) => {
    const sandbox = new Sandbox({ "a.rb": MESSY, "b.rb": FIXABLE });
    expect((await sandbox.run(flag)).code).toBe(0);
    expect([sandbox.read("a.rb"), sandbox.read("b.rb")]).toEqual([CLEAN, "puts value.nil?\n"]);
  });

  test("fails on what is left", async () => {
    const sandbox = new Sandbox({ "a.rb": MESSY + UNFIXABLE });
    const { code, stdout } = await sandbox.run("--fix");
    expect(code).toBe(1);
    expect(stdout).toContain("Lint/DuplicateHashKey");
    expect(sandbox.read("a.rb")).toBe(CLEAN + UNFIXABLE);
  });

  test("leaves invalid Ruby alone", async () => {
    const sandbox = new Sandbox({ "a.rb": "def  broken(\n" });
    expect(await sandbox.offenses("--fix")).toEqual(["a.rb Lint/Syntax"]);
    expect(sandbox.read("a.rb")).toBe("def  broken(\n");
  });

  test("--fix-layout only formats", async () => {
    const sandbox = new Sandbox({ "a.rb": MESSY + FIXABLE });
    await sandbox.run("--fix-layout");
    expect(sandbox.read("a.rb")).toBe(CLEAN + FIXABLE);
  });

  test("--no-fix overrules `fix: true`", async () => {
    const sandbox = new Sandbox({ ".standard.yml": "fix: true\n", "a.rb": MESSY });
    await sandbox.run("--no-fix");
    expect(sandbox.read("a.rb")).toBe(MESSY);
    await sandbox.run();
    expect(sandbox.read("a.rb")).toBe(CLEAN);
  });

  test("--diff prints a patch that git applies, and writes nothing", async () => {
    const name = "app/größe 1.rb";
    const sandbox = Sandbox.repository({ [name]: "puts   'é'", "b.rb": UNFIXABLE });
    const { code, stdout, stderr } = await sandbox.run("--diff");
    expect(code).toBe(1);
    expect(stderr).toContain("Lint/DuplicateHashKey");
    expect(sandbox.git("status", "--short")).toBe("");

    sandbox.write({ "fix.patch": stdout });
    sandbox.git("apply", "fix.patch");
    expect(sandbox.read(name)).toBe('puts "é"\n');
    expect(await sandbox.run("--diff app")).toEqual({ code: 0, stdout: "", stderr: "" });
  });

  test("--diff spells out control characters when it colours", async () => {
    const { stdout } = await new Sandbox({ "a.rb": "puts   1 # \x1b[2J\n" }).run("--diff --color");
    expect(stdout).toContain("\x1b[32m+puts 1 # \\e[2J");
  });
});

describe("choosing rules", () => {
  const files = { "a.rb": MESSY + FIXABLE + UNFIXABLE };

  test.each([
    ["--only Style/NilComparison", ["Style/NilComparison"]],
    ["--only Layout,Lint", ["Layout/Format", "Lint/DuplicateHashKey"]],
    ["--except Style --except Layout/Format", ["Lint/DuplicateHashKey"]],
    ["--except Layout/HashAlignment,Lint,Style", ["Layout/Format"]],
    ["--lint", ["Lint/DuplicateHashKey"]],
  ])("%s", async (line, rules) => {
    expect(await new Sandbox(files).offenses(line)).toEqual(rules.map((rule) => `a.rb ${rule}`));
  });

  test.each([
    ["", LONG_SIGNATURE, 0],
    ["--advice", LONG_SIGNATURE, 0],
    ["--fail-level refactor", LONG_SIGNATURE, 0],
    ["--fail-level info", LONG_SIGNATURE, 1],
    ["--only Metrics", LONG_SIGNATURE, 1],
    ["--fail-level warning", FIXABLE, 0],
    ["--fail-level W", UNFIXABLE, 1],
  ])("`%s` on %j exits %i", async (line, source, code) => {
    expect((await new Sandbox({ "a.rb": source }).run(line)).code).toBe(code);
  });

  test("--list-rules and --explain", async () => {
    const sandbox = new Sandbox();
    expect((await sandbox.run("--list-rules")).stdout).toMatch(/^Layout\/Format +gate +safe fix$/m);
    expect((await sandbox.run("--explain Style/NilComparison")).stdout).toContain(".nil?");
  });
});

describe("reports", () => {
  test("--out takes the format before it", async () => {
    const sandbox = new Sandbox({ "a.rb": MESSY });
    const { stdout } = await sandbox.run("-f json -o out/a.json -f junit --out a.xml -f emacs");
    expect(JSON.parse(sandbox.read("out/a.json")).summary.offense_count).toBe(1);
    expect(sandbox.read("a.xml")).toContain("<testsuite");
    expect(stdout).toMatch(/a\.rb:1:\d+: C: /);
  });

  test("--out alone takes the format of .standard.yml", async () => {
    const sandbox = new Sandbox({ ".standard.yml": "format: json\n", "a.rb": CLEAN });
    expect((await sandbox.run("--out report")).stdout).toBe("");
    expect(JSON.parse(sandbox.read("report")).files).toEqual([{ path: "a.rb", offenses: [] }]);
  });

  test("colour is for terminals and for those who ask", async () => {
    const sandbox = new Sandbox({ "a.rb": MESSY });
    const isColored = async (line, isTTY, env = {}) => {
      let text = "";
      const stdout = { isTTY, write: (more) => (text += more) };
      await sandbox.run(`-f simple ${line}`, { stdout, env: { ...sandbox.env, ...env } });
      return text.includes("\x1b[3");
    };
    expect(await isColored("", false)).toBe(false);
    expect(await isColored("--color", false)).toBe(true);
    expect(await isColored("", true)).toBe(true);
    expect(await isColored("--no-color", true)).toBe(false);
    expect(await isColored("", true, { NO_COLOR: "1" })).toBe(false);
  });
});

describe("misuse exits 2", () => {
  test.each([
    ["--fxi", "There is no option --fxi. Did you mean --fix?"],
    ["-z", "There is no option -z. See `standard --help`."],
    ["--only Style/NilComparsion", "Did you mean Style/NilComparison?"],
    ["--except NilComparison", "Did you mean Style/NilComparison?"],
    ["--explain Style/EmptyMethod", "is decided by the formatter"],
    ["--format jsno", "Did you mean json?"],
    ["--format", "--format needs a value."],
    ["--only --fix", "--only needs a value."],
    ["--fix=yes", "--fix takes no value."],
    ["--cache maybe", "--cache is true or false"],
    ["--fail-level high", "--fail-level is one of"],
    ["--staged --watch", "cannot be used together"],
    ["--stdin a.rb b.rb", "--stdin takes one file name"],
    ["--generate-todo app", "takes no files"],
    ["--config gone.yml", "gone.yml: no such file or directory"],
    ["--staged", "not a git repository"],
  ])("%s", async (line, message) => {
    const { code, stdout, stderr } = await new Sandbox().run(line);
    expect(stderr).toContain(message);
    expect({ code, stdout }).toEqual({ code: 2, stdout: "" });
  });
});

test("--help names only options that exist", async () => {
  const { stdout } = await new Sandbox().run("--help");
  const named = stdout.match(/(?<=\s)--?[a-zA-Z][\w-]*/g);
  expect(named.length).toBeGreaterThan(20);
  expect(FLAGS.flatMap(({ names }) => names)).toEqual(expect.arrayContaining(named));
});

test("-v and -V", async () => {
  const sandbox = new Sandbox();
  expect((await sandbox.run("-v")).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  expect((await sandbox.run("-V")).stdout).toMatch(/^Prettier 3\./m);
});
