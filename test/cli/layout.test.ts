// The layout's options and notices, through the built command and plugin in a git repository.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { builtCommand } from "./built.js";
import { ONLY_FIXES, Sandbox } from "./sandbox.js";

const PATIENCE = { timeout: 120_000 };
const PRETTIER = createRequire(import.meta.url).resolve("prettier/bin/prettier.cjs");

const FIXED = { status: 0, stderr: ONLY_FIXES };
const CHOICE = "if ready\n  go\nelse\n  wait\nend\n";
const LONG_CALL = `deliver(${"a".repeat(40)}, ${"b".repeat(40)})\n`;
const brokenCall = (comma) => `deliver(\n  ${"a".repeat(40)},\n  ${"b".repeat(40)}${comma}\n)\n`;

function run({ root, env }, ...args) {
  return spawnSync(process.execPath, args, { cwd: root, env, encoding: "utf8" });
}

async function standard(sandbox, ...args) {
  return run(sandbox, await builtCommand(), ...args);
}

async function prettier(sandbox, ...args) {
  const plugin = join(dirname(await builtCommand()), "index.js");
  return run(sandbox, PRETTIER, "--plugin", plugin, ...args);
}

test("rubyPlugins reach the command and Prettier alike", PATIENCE, async () => {
  const rubyPlugins = "plugin/disable_auto_ternary, plugin/trailing_comma";
  const sandbox = Sandbox.repository({
    ".prettierrc": JSON.stringify({ rubyPlugins }),
    "a.rb": CHOICE + LONG_CALL,
  });
  const expected = CHOICE + brokenCall(",");
  expect((await prettier(sandbox, "a.rb")).stdout).toBe(expected);
  expect(await standard(sandbox, "--fix")).toMatchObject(FIXED);
  expect(sandbox.read("a.rb")).toBe(expected);
  expect((await standard(sandbox)).status).toBe(0);
});

test("Ruby in Markdown prints as in a .rb file beside it", PATIENCE, async () => {
  const fence = (code) => `\`\`\`ruby\n${code}\`\`\`\n`;
  const config = (options) =>
    JSON.stringify({ tabWidth: 4, overrides: [{ files: "*.rb", options }] });
  const sandbox = Sandbox.repository({
    "plain/a.md": fence(LONG_CALL),
    "front/.prettierrc": config({ tabWidth: 2, trailingComma: "all" }),
    "front/a.md": fence(LONG_CALL),
  });
  await prettier(sandbox, "--write", "plain/a.md", "front/a.md");
  expect(sandbox.read("plain/a.md")).toBe(fence(brokenCall("")));
  expect(sandbox.read("front/a.md")).toBe(fence(brokenCall(",")));
});

test("a region without layout is kept by the command and by Prettier", PATIENCE, async () => {
  const region = "# rubocop:disable Layout\nSMALL  =  1\nMEDIUM = 10\n# rubocop:enable Layout\n";
  const sandbox = Sandbox.repository({ "a.rb": `${region}puts   1\n` });
  expect((await prettier(sandbox, "a.rb")).stdout).toBe(`${region}puts 1\n`);
  expect(await standard(sandbox, "--fix")).toMatchObject(FIXED);
  expect(sandbox.read("a.rb")).toBe(`${region}puts 1\n`);
});

test("a statement that is kept as typed gets a notice, and fails nothing", PATIENCE, async () => {
  const sandbox = Sandbox.repository({ "a.rb": "\n\nputs   1\nK.\n(self,   1)\n" });
  const notice = (line) =>
    `a.rb: Line ${line}: This statement could not be read, so it is kept as typed and is not linted.\n`;
  expect(await prettier(sandbox, "a.rb")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining(notice(4)),
  });
  const told = { status: 0, stderr: `standard: ${notice(2)}` };
  expect(await standard(sandbox, "--fix")).toMatchObject({
    status: 0,
    stderr: `${told.stderr}standard: Fixed a.rb: Layout/Format\n`,
  });
  expect(await standard(sandbox)).toMatchObject({ ...told, stdout: "" });
  const cached = await standard(sandbox, "--format", "json");
  expect(cached).toMatchObject(told);
  expect(JSON.parse(cached.stdout).files).toEqual([{ path: "a.rb", offenses: [] }]);
});

test("a migration's names take one excerpt, and are all fixed", PATIENCE, async () => {
  const name = "db/migrate/20240101000000_link.rb";
  const migration = (line) =>
    `class Link < ActiveRecord::Migration[7.2]\n  def change\n    ${line}\n  end\nend\n`;
  const sandbox = Sandbox.repository({
    [name]: migration('add_foreign_key "a", "b", column: "c" if table_exists?("a")'),
  });
  sandbox.write({ "terminal.cjs": "process.stdout.isTTY = true;" });
  const onTerminal = ["--require", "./terminal.cjs", await builtCommand(), "--no-color"];
  const { stdout } = run(sandbox, ...onTerminal, "--only", "Migration/PreferSymbolKeys");
  expect(stdout).toContain("Write this name as a symbol. (and 3 more in this file)");
  expect(stdout.match(/ 3 │/g)).toHaveLength(1);
  await standard(sandbox, "--fix");
  expect(sandbox.read(name)).toBe(
    migration("add_foreign_key :a, :b, column: :c if table_exists?(:a)"),
  );
});

test.each([
  "def run(code)\n  eval(code) rescue nil # standard:disable Security/Eval\nend\n",
  "absent = guest == nil; p absent # standard:disable Style/NilComparison\n",
  `eval(script) if ${"a".repeat(80)} # standard:disable Security/Eval\n`,
])("--fix leaves %j as it is, with no offense", async (text) => {
  const sandbox = new Sandbox({ "a.rb": text });
  expect(await sandbox.run("--fix")).toEqual({ code: 0, stdout: "", stderr: "" });
  expect(sandbox.read("a.rb")).toBe(text);
});

test("--fix settles on a regexp of several lines under a modifier", async () => {
  const sandbox = new Sandbox({ "a.rb": "@a = /\nx\n/ if b\n" });
  expect(await sandbox.run("--fix")).toMatchObject({ code: 0, stderr: ONLY_FIXES });
  expect(sandbox.read("a.rb")).toBe("if b\n  @a = /\nx\n/\nend\n");
});
