import { rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { standard, targets } from "../project/built.js";
import { CLEAN, filesWith, Sandbox, teamRule, UNFIXABLE } from "./sandbox.js";

const todo = (...names) => `ignore:\n${names.map((name) => `- ${name}: [Lint]\n`).join("")}`;
const ALL = ["a.rb", "app/models/user.rb", "lib/b.rb"];
const reading = 'if (files.read("config/banned.txt")) report(call, "Do not.")';

const project = () =>
  Sandbox.repository({
    "a.rb": UNFIXABLE,
    "lib/b.rb": "bar(1)\n",
    "app/models/user.rb":
      "class User < ApplicationRecord\n  validates :email, uniqueness: true\nend\n",
    "db/schema.rb": "",
    ".standard.yml": "extends: config/shared.yml\nplugins: [./lint/rule.mjs]\nignore: [old.rb]\n",
    "old.rb": CLEAN,
    ".standard_todo.yml": todo("a.rb", "lib/b.rb"),
    "config/shared.yml": "",
    "lint/rule.mjs": `import "./list.mjs";\n${teamRule("bar", reading)}`,
    "lint/list.mjs": "",
    "lib/.prettierrc": '"../config/prettier.json"',
    "config/prettier.json": "{}",
    ".prettierignore": "lib\n",
    "package.json": "{}",
    "Gemfile.lock": "RUBY VERSION\n   ruby 3.3.1\n",
  });

describe("--changed", () => {
  test.each([
    [".standard_todo.yml", todo("lib/b.rb"), ["a.rb"]],
    [".standard_todo.yml", null, ALL],
    [".standard.yml", "extends: config/shared.yml\nplugins: [./lint/rule.mjs]\n", ["old.rb"]],
    ["config/shared.yml", "ruby_version: 2.7\n", ALL],
    ["config/shared.yml", "# A remark\n", []],
    ["config/other.yml", "ruby_version: 2.7\n", []],
    ["lint/list.mjs", "// Edited\n", ALL],
    ["lint/list.mjs", null, ALL],
    ["config/banned.txt", "bar\n", ["lib/b.rb"]],
    ["db/schema.rb", "# Edited\n", ["app/models/user.rb"]],
    ["lib/.editorconfig", "[*]\nindent_size = 4\n", ["lib/b.rb"]],
    ["config/prettier.json", '{ "printWidth": 40 }', ["lib/b.rb"]],
    [".prettierignore", "", ["lib/b.rb"]],
    ["package.json", '{ "prettier": { "printWidth": 40 } }', ALL],
    ["package.json", '{ "name": "shop" }', []],
    ["Gemfile.lock", "RUBY VERSION\n   ruby 3.4.0\n", ALL],
    ["Gemfile.lock", "GEM\n\nRUBY VERSION\n   ruby 3.3.2\n", []],
  ])("when %s becomes %j", async (name, text, files) => {
    const sandbox = project();
    if (text === null) rmSync(sandbox.path(name));
    else sandbox.write({ [name]: text });
    if (name === "lint/list.mjs" && text === null) {
      expect((await standard(sandbox, "--changed")).code).toBe(2);
    }
    expect(await targets(sandbox, "--changed")).toEqual(files);
  });

  test("fails on a file that left the todo file, and says why it looked", async () => {
    const sandbox = project();
    sandbox.git("switch", "--create", "topic");
    sandbox.write({ ".standard_todo.yml": todo("lib/b.rb") });
    sandbox.git("commit", "--all", "--message=Shorten");
    const { code, stderr } = await standard(sandbox, "--changed main");
    expect(code).toBe(1);
    expect(stderr).toContain("Checking 1 more file, as .standard_todo.yml changed.");
    expect(await targets(sandbox, "--changed=main lib")).toEqual([]);
  });

  test.each([
    [
      "config/shared.yml",
      "ruby_version: 2.7\n",
      "standard: Checking 3 more files, as config/shared.yml changed.\n",
    ],
    ["README.md", "Hello.\n", ""],
  ])("tells how many files a change to %s adds", async (name, text, stderr) => {
    const sandbox = project();
    sandbox.write({ [name]: text });
    expect((await sandbox.run("-L --changed")).stderr).toBe(stderr);
  });

  test.each([
    ["db/schema.rb", "# Edited\n"],
    [".prettierrc", '{ "printWidth": 40 }'],
    ["shop.gemspec", 'Gem::Specification.new { |s| s.required_ruby_version = ">= 2.7" }\n'],
  ])("%s bears on other files in a project without plugins too", async (name, text) => {
    const model = "app/models/user.rb";
    const sandbox = Sandbox.repository({
      [model]: "class User < ApplicationRecord\n  validates :email, uniqueness: true\nend\n",
    });
    sandbox.write({ [name]: text });
    expect(await sandbox.targets("--changed")).toContain(model);
  });

  test("passes over a file that is gone, and fails on a path that is", async () => {
    const sandbox = new Sandbox(filesWith(CLEAN, "a.rb", "b.rb"));
    sandbox.git("init");
    sandbox.git("add", ".");
    rmSync(sandbox.path("a.rb"));
    expect(await standard(sandbox, "-L --changed")).toEqual({
      code: 0,
      stdout: "b.rb\n",
      stderr: "",
    });
    expect(await standard(sandbox, "--changed=HEAD nowhere")).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("nowhere: no such file or directory"),
    });
  });
});

describe("--staged", () => {
  test("says that it left out the files that a staged change bears on", async () => {
    const sandbox = project();
    sandbox.write({ "package.json": '{ "name": "shop" }' });
    sandbox.git("add", ".");
    expect(await standard(sandbox, "--staged")).toMatchObject({ code: 0, stderr: "" });
    sandbox.write({ ".standard_todo.yml": todo("lib/b.rb") });
    sandbox.git("add", ".");
    expect(await standard(sandbox, "--staged")).toMatchObject({
      code: 0,
      stderr: expect.stringContaining("were not checked, though .standard_todo.yml changed."),
    });
  });

  test("says that it passed by settings that are not staged", async () => {
    const sandbox = project();
    sandbox.write({ "c.rb": UNFIXABLE, ".standard_todo.yml": todo("a.rb", "lib/b.rb", "c.rb") });
    sandbox.git("add", "c.rb");
    expect(await standard(sandbox, "--staged")).toMatchObject({
      code: 0,
      stderr: "standard: This check goes by changes to .standard_todo.yml that are not staged.\n",
    });
  });
});
