import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { teamRule } from "../cli/sandbox.js";
import { startServer } from "./built-server.js";
import { startEditor } from "./editor.js";

const MARK = 'require("node:fs").writeFileSync("ran", "");';
const CONFIG = `${MARK} module.exports = { printWidth: 20 };`;
const RULE = MARK + teamRule("bar").replace("export default", "module.exports =");
const WIDE = "deliver(first_argument, second_argument)\n";
const UNTRUSTED = { initializationOptions: { untrusted: true } };

const codes = (diagnostics) => diagnostics.map(({ code }) => code);
const statusOf = (editor) => editor.client.sendRequest("standard/status", editor.id);

test.each([
  ["a plugin", { ".standard.yml": "plugins: [./rule.cjs]\n" }],
  ["a plugin that is a package", { ".standard.yml": "plugins: [rules]\n" }],
  ["an extended file's plugin", { ".standard.yml": "extends: b.yml", "b.yml": "plugins: rules" }],
  ["a JavaScript config", { "prettier.config.cjs": CONFIG }],
  ["the same beside .editorconfig", { ".prettierrc.cjs": CONFIG, ".editorconfig": "[*]\n" }],
  ["a config that names a module", { ".prettierrc": "./shared.cjs\n" }],
  ["the same in JSON5", { ".prettierrc.json5": "// Ours\n'./shared.cjs'" }],
  ["the same in package.json", { "package.json": '{ "prettier": "./shared.cjs" }' }],
  [
    "a config that only Prettier would find",
    { "package.yaml": '"prettier": ./shared.cjs\n', ".editorconfig": "[*]\n" },
  ],
])("%s runs only in a trusted workspace", async (_, files) => {
  const modules = { "rule.cjs": RULE, "node_modules/rules/index.js": RULE, "shared.cjs": CONFIG };
  for (const untrusted of [true, false]) {
    const { editor, initialize } = await startServer({ ...modules, ...files });
    await initialize({ untrusted });
    expect(codes(await editor.open("puts a == nil\n"))).toContain("Style/NilComparison");
    await editor.actionsOn(0, {});
    await editor.client.sendRequest("standard/rules", editor.id);
    expect(existsSync(join(editor.root, "ran"))).toBe(!untrusted);
  }
});

test("nor does a plugin run on the thread of a large file", async () => {
  const { editor, initialize } = await startServer({
    ".standard.yml": "plugins: [./rule.cjs]\n",
    "rule.cjs": RULE,
  });
  await initialize({ untrusted: true });
  expect(await editor.open(`bar\n${"# Only its length matters.\n".repeat(2000)}`)).toEqual([]);
  expect(existsSync(join(editor.root, "ran"))).toBe(false);
});

test("git is not asked, so only .gitignore counts", async () => {
  for (const untrusted of [true, false]) {
    const files = { ".gitignore": "b.rb\n" };
    const editor = await startEditor(files, { initializationOptions: { untrusted } });
    execFileSync("git", ["init", "--quiet"], { cwd: editor.root });
    execFileSync("git", ["config", "core.excludesFile", "skipped"], { cwd: editor.root });
    editor.write("skipped", "a.rb\n");
    expect(await editor.open("p   1\n", "a.rb")).toHaveLength(untrusted ? 1 : 0);
    expect(await editor.open("p   1\n", "b.rb")).toEqual([]);
  }
});

test("the status says what is not run, and no layout is guessed", async () => {
  const files = { ".standard.yml": "plugins: [./rule.cjs]\n", "prettier.config.cjs": CONFIG };
  const editor = await startEditor(files, UNTRUSTED);
  expect(await editor.open("puts   1\n")).toEqual([]);
  expect(await editor.request("formatting")).toEqual([]);
  expect((await statusOf(editor)).notices).toEqual([
    ".standard.yml: An untrusted workspace runs no plugin: ./rule.cjs.",
    expect.stringMatching(/prettier\.config\.cjs: .* layout is off\.$/),
  ]);
});

const narrow = (override) =>
  JSON.stringify({ overrides: [{ ...override, options: { printWidth: 20 } }] });

test.each([
  [{ ".prettierrc": "printWidth: 20\n" }, true],
  [{ ".prettierrc.json": '{\n\t"printWidth": 20\n}' }, true],
  [{ ".prettierrc": "" }, false],
  [{ "package.json": '{ "prettier": { "printWidth": 20 } }' }, true],
  [{ ".editorconfig": "[*.rb]\nmax_line_length = 20\n" }, true],
  [{ ".editorconfig": "[*]\nmax_line_length = 20\n", ".prettierrc": "printWidth: 80" }, false],
  [{ ".prettierrc": narrow({ files: "*.rb" }) }, true],
  [{ ".prettierrc": narrow({ files: ["*.js", "lib/**"] }) }, true],
  [{ ".prettierrc": narrow({ files: "app/**" }) }, false],
  [{ ".prettierrc": narrow({ files: "*.rb", excludeFiles: "a.*" }) }, false],
])("settings that are data hold as when trusted: %j", async (files, isNarrow) => {
  for (const params of [UNTRUSTED, {}]) {
    const editor = await startEditor(files, params);
    expect(codes(await editor.open(WIDE, "lib/a.rb"))).toEqual(isNarrow ? ["Layout/Format"] : []);
    expect(await statusOf(editor)).toMatchObject({ problem: null, notices: [] });
  }
});
