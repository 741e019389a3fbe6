import { describe, expect, test } from "vitest";
import { standard } from "../project/built.js";
import { CLEAN, FIXABLE, MESSY, Sandbox, UNFIXABLE } from "./sandbox.js";

const TODO = ".standard_todo.yml";
const KEYS = "Lint/DuplicateHashKey";
const NIL = "Style/NilComparison";

describe("--generate-todo", () => {
  test("with --only adds to what is listed", async () => {
    const listed = `# Ours\nignore:\n- a.rb:\n  - ${KEYS} # Hard\n- old/**/*\n- b.rb:\n  - Style\n`;
    const sandbox = new Sandbox({
      [TODO]: listed,
      "a.rb": UNFIXABLE + FIXABLE,
      "b.rb": FIXABLE,
      "c.rb": FIXABLE + MESSY,
      "old/d.rb": FIXABLE,
    });
    expect(await standard(sandbox, `--generate-todo --only ${NIL}`)).toMatchObject({
      code: 0,
      stdout: `${TODO} took in 2 new entries:\n  a.rb: ${NIL}\n  c.rb: ${NIL}\n`,
    });
    expect(sandbox.read(TODO)).toBe(
      `${listed.replace("Hard\n", `Hard\n  - ${NIL}\n`)}- c.rb:\n  - ${NIL}\n`,
    );
    expect(await sandbox.offenses()).toEqual(["c.rb Layout/Format"]);
  });

  test.each(["", "# None\n", "ignore:\n", "ignore: []\n", "ignore: gone.rb\n"])(
    "with --only adds to %j",
    async (text) => {
      const sandbox = new Sandbox({ [TODO]: text, "a.rb": FIXABLE });
      expect((await sandbox.run(`--generate-todo --only ${NIL}`)).code).toBe(0);
      expect((await sandbox.run()).code).toBe(0);
      expect(sandbox.read(TODO).includes("gone.rb")).toBe(text.includes("gone.rb"));
    },
  );

  test("says what it took in, and keeps the entry of a file that it cannot check", async () => {
    const sandbox = new Sandbox({ "a.rb": UNFIXABLE, "b.rb": UNFIXABLE });
    const generate = async () => (await standard(sandbox, "--generate-todo")).stdout;
    expect(await generate()).toBe(`Wrote ${TODO}, which lists 2 files.\n`);
    expect(await generate()).toContain("It took in nothing new.");
    sandbox.write({ "b.rb": "def", "new.rb": UNFIXABLE });
    expect(await generate()).toContain(
      `lists 3 files.\nIt took in 1 new entry:\n  new.rb: ${KEYS}\n`,
    );
  });

  test("replaces a broken file, but does not add to one", async () => {
    const sandbox = new Sandbox({ [TODO]: "ignore: [\n", "a.rb": FIXABLE });
    expect((await standard(sandbox, `--generate-todo --only ${NIL}`)).code).toBe(2);
    expect(sandbox.read(TODO)).toBe("ignore: [\n");
    expect((await standard(sandbox, "--generate-todo")).code).toBe(0);
  });
});

describe("stale entries", () => {
  // Each line that ends in "# stale" is to go.
  const listed = `# Ours
ignore:
  - a.rb:
    - ${KEYS} # Hard
    - ${NIL} # stale
    - Layout/Format # stale
    - Company/Unknown
  - gone.rb: # stale
    - Company/Unknown # stale
  - lib/\\[id\\].rb:
    - Layout/Format
  - "lib/*.rb":
    - Style
    - Lint # stale
  - bin/setup:
    - ${KEYS}
  - mended.rb # stale
  - whole.rb
  - old/**/*
`;
  const project = () =>
    new Sandbox({
      [TODO]: listed,
      "a.rb": UNFIXABLE,
      "lib/[id].rb": MESSY,
      "lib/b.rb": FIXABLE,
      "bin/setup": UNFIXABLE,
      "mended.rb": CLEAN,
      "whole.rb": MESSY,
    });
  const notice = `standard: ${TODO} has 5 stale entries. \`standard --prune-todo\` removes them.\n`;

  test("a whole run counts them, also from the cache", async () => {
    const sandbox = project();
    expect(await standard(sandbox)).toEqual({ code: 0, stdout: "", stderr: notice });
    sandbox.write({
      "spy.cjs": "WebAssembly.Module = WebAssembly.instantiate = WebAssembly.compile = null;",
    });
    sandbox.env.NODE_OPTIONS = "--require ./spy.cjs";
    expect(await standard(sandbox)).toEqual({ code: 0, stdout: "", stderr: notice });
    expect((await standard(sandbox, "--no-cache")).code).toBe(2);
  });

  test.each(["lib", "a.rb", "--only Lint", "--except Style"])("`%s` does not", async (line) => {
    expect((await standard(project(), line)).stderr).toBe("");
  });

  test("--prune-todo removes their lines, and adds none", async () => {
    const sandbox = project();
    sandbox.write({ "new.rb": UNFIXABLE });
    const { code, stdout } = await standard(sandbox, "--prune-todo", "lib");
    expect([code, stdout]).toEqual([0, expect.stringContaining("Removed 5 stale entries")]);
    expect(sandbox.read(TODO)).toBe(listed.replace(/.*# stale\n/g, ""));
    expect((await standard(sandbox, "--prune-todo")).stdout).toBe(
      `${TODO} has no stale entries.\n`,
    );
    expect(await sandbox.offenses()).toEqual([`new.rb ${KEYS}`]);
  });

  test.each([
    [
      `# Ours\nignore: [a.rb: [${KEYS}, ${NIL}]]\n`,
      `# Ours\n---\nignore:\n  - a.rb:\n      - ${KEYS}\n`,
    ],
    [`ignore:\n- gone.rb: &x\n  - ${KEYS}\n- a.rb: *x\n`, `---\nignore:\n- a.rb:\n  - ${KEYS}\n`],
    ["ignore:\n- gone.rb\n", "---\nignore: []\n"],
    [`ignore:\n- invalid.rb: [${NIL}]\n`, `ignore:\n- invalid.rb: [${NIL}]\n`],
  ])("--prune-todo turns %j into %j", async (before, after) => {
    const sandbox = new Sandbox({ [TODO]: before, "a.rb": UNFIXABLE, "invalid.rb": "def" });
    expect((await standard(sandbox, "--prune-todo")).code).toBe(0);
    expect(sandbox.read(TODO)).toBe(after);
  });

  test("a glob for another package is kept", async () => {
    const sandbox = new Sandbox({
      [TODO]: `ignore:\n- api/*.rb: [${NIL}]\n`,
      "api/a.rb": FIXABLE,
      "web/Gemfile": "",
    });
    expect((await standard(sandbox, "--prune-todo", "web")).stdout).toContain("no stale entries");
  });

  test("each package's todo file is pruned", async () => {
    const sandbox = new Sandbox({
      [`web/${TODO}`]: `ignore:\n- a.rb: [${NIL}]\n`,
      "web/a.rb": CLEAN,
    });
    expect((await standard(sandbox, "--prune-todo")).stdout).toBe(
      `Removed 1 stale entry from web/${TODO}:\n  a.rb: ${NIL}\n`,
    );
  });
});

test("a new todo file passes `prettier --check`", async () => {
  const sandbox = new Sandbox({ "a.rb": "p({ a: 1, a: 2 })\n", "lib/[id].rb": "p( 1 )\n" });
  await sandbox.run("--generate-todo");
  const { check } = await import("prettier");
  expect(sandbox.read(TODO)).toContain("DuplicateHashKey");
  expect(await check(sandbox.read(TODO), { parser: "yaml" })).toBe(true);
});
