import { describe, expect, test, vi } from "vitest";
import { CLEAN, filesWith, FIXABLE, Sandbox, teamRule } from "../cli/sandbox.js";
import { PATIENCE, standard, targets, watch } from "./built.js";

async function offenses(sandbox, line = "", cwd = ".") {
  const { files } = JSON.parse((await standard(sandbox, `-f json ${line}`, cwd)).stdout);
  return files.flatMap(({ path, offenses }) => offenses.map((one) => `${path} ${one.cop_name}`));
}

test("settings at the top that say nothing change nothing", async () => {
  const sandbox = Sandbox.repository({
    ".ruby-version": "3.4.1\n",
    ...filesWith("", "web/Gemfile", "gems/old/Gemfile"),
    ...filesWith(FIXABLE, "web/vendor/a.rb", "web/bin/setup.rb", "gems/old/tmp/a.rb"),
    "gems/old/old.gemspec": 'Gem::Specification.new { |s| s.required_ruby_version = ">= 2.7" }\n',
    "gems/old/lib/old.rb": 'require "set"\n',
    "web/lib/new.rb": 'require "set"\n',
    "web/db/schema.rb": `ActiveRecord::Schema[7.2].define(version: 1) do
      create_table("users") { |t| t.string "email" }\nend\n`,
    "web/app/models/user.rb":
      "class User < ApplicationRecord\n  validates :email, uniqueness: true\nend\n",
  });
  const rules =
    "--only Rails/UniqueValidationWithoutIndex,Lint/RedundantRequireStatement,Style/NilComparison";
  const expected = [
    "web/app/models/user.rb Rails/UniqueValidationWithoutIndex",
    "web/lib/new.rb Lint/RedundantRequireStatement",
  ];
  expect(await offenses(sandbox, rules)).toEqual(expected);
  sandbox.write({ ".standard.yml": "ignore: []\n" });
  expect(await offenses(sandbox, rules)).toEqual(expected);
});

test("patterns at the top start at the top, in every package", async () => {
  const sandbox = Sandbox.repository({
    ".standard.yml": "ignore:\n  - lib/a.rb\n  - web/lib/b.rb\n  - web/lib/c.rb: [Style]\n",
    "web/Gemfile": "",
    ...filesWith(FIXABLE, "lib/a.rb", "web/lib/a.rb", "web/lib/b.rb", "web/lib/c.rb"),
  });
  expect(await offenses(sandbox)).toEqual(["web/lib/a.rb Style/NilComparison"]);
  expect(await offenses(sandbox, "", "web")).toEqual(["lib/a.rb Style/NilComparison"]);
});

test("a notice about the top's settings is given once", async () => {
  const sandbox = Sandbox.repository({
    ".standard.yml": "plugins: [standard-sorbet]\n",
    ...filesWith("", "api/Gemfile", "web/Gemfile"),
  });
  expect((await standard(sandbox)).stderr.match(/standard-sorbet/g)).toHaveLength(1);
});

describe("extends", () => {
  test("shares rules and ignores, each from the file that holds it", async () => {
    const sandbox = Sandbox.repository({
      ".standard.yml": "plugins: [./lint/rule.mjs]\nignore: [web/old, lib]\n",
      "lint/rule.mjs": teamRule("sleep"),
      "shared/base.yml": "extends: ..\nignore:\n  - '**/*_spec.rb': [Team]\n  - lib\n",
      "web/.standard.yml": "extends: [../shared/base.yml, ../.standard.yml]\nignore: [own.rb]\n",
      ...filesWith("sleep 1\n", "web/old/a.rb", "web/lib/a.rb", "web/own.rb", "web/a_spec.rb"),
    });
    expect(await offenses(sandbox, "", "web")).toEqual(["lib/a.rb Team/Banned"]);
  });

  test("--watch follows an extended file in a folder that it does not search", async () => {
    const sandbox = Sandbox.repository({
      ".standard.yml": "extends: .config/base.yml\n",
      ".config/base.yml": "",
      "a.rb": FIXABLE,
    });
    const seen = await watch(sandbox);
    await vi.waitFor(
      () => expect(seen.stderr).toMatch(/^standard: Checked at \S+ Watching for changes.\n$/),
      PATIENCE,
    );
    sandbox.write({ ".config/base.yml": "ignore: [../a.rb]\n" });
    await vi.waitFor(() => expect(seen.stderr).toContain("No offenses"), PATIENCE);
  });

  test("the extending file has the last word", async () => {
    const sandbox = Sandbox.repository({
      "base.yml": "default_ignores: false\n",
      "a/.standard.yml": "extends: ../base.yml\n",
      "b/.standard.yml": "default_ignores: true\nextends: ../base.yml\n",
      ...filesWith(CLEAN, "a/tmp/x.rb", "b/tmp/x.rb"),
    });
    expect(await targets(sandbox)).toEqual(["a/tmp/x.rb"]);
  });

  test.each([
    [{}, ".standard.yml:2: There is no file base.yml to extend."],
    [{ "base.yml": "fix: maybe" }, "base.yml:1: Expected true or false."],
    [
      { "base.yml": "extends: ." },
      "base.yml:1: The settings extend themselves: .standard.yml extends base.yml extends .standard.yml.",
    ],
  ])("with %j is an error", async (files, message) => {
    const sandbox = Sandbox.repository({ ".standard.yml": "\nextends: base.yml\n", ...files });
    expect(await standard(sandbox)).toMatchObject({ code: 2, stderr: `standard: ${message}\n` });
  });
});

describe("--show-config", () => {
  test("gives each value with its source", async () => {
    const sandbox = Sandbox.repository({
      ".standard.yml": "parallel: false\nignore:\n  - '**/*.rb': [Style, Metrics]\n",
      ".prettierrc.json": '{ "printWidth": 100 }',
      ".editorconfig": "[*]\nindent_size = 4\nmax_line_length = 70\n",
      "web/.standard.yml": "extends: ..\ndefault_ignores: false\nplugins: [./rule.mjs]\n",
      "web/rule.mjs": teamRule("sleep"),
      "web/.standard_todo.yml": "ignore:\n- a.rb: [Layout/Format]\n",
      "web/web.gemspec": 's.required_ruby_version = ">= 3.0"\n',
      "web/a.rb": CLEAN,
    });
    expect((await standard(sandbox, "--show-config web/a.rb")).stdout).toBe(`\
File             web/a.rb
Checked          yes
Formatted        no (web/.standard_todo.yml:2 ignores Layout/Format)
Root             web (web/.standard.yml)
Settings         web/.standard.yml
Extends          .standard.yml
Todo file        web/.standard_todo.yml
Ruby version     3.0 (web/web.gemspec)
Ignored rules    Style, Metrics (.standard.yml:3)
Ignored rules    Layout/Format (web/.standard_todo.yml:2)
plugins          ./rule.mjs (web/.standard.yml:3)
default_ignores  false (web/.standard.yml:2)
erb              false (default)
fix              false (default)
format           standard (default)
parallel         false (.standard.yml:1)
printWidth       100 (.prettierrc.json)
tabWidth         4 (.editorconfig)
trailingComma    none (default)
endOfLine        lf (default)
`);
  });

  test.each([
    ["old/a.rb", "Checked no (.standard.yml:3 ignores old/**/*)"],
    ["db/queue_schema.rb", "Checked no (db/*schema*.rb is ignored by default)"],
    [".github/a.rb", "Checked no (.github is a hidden folder)"],
    ["build/a.rb", "Checked no (git ignores it)"],
    ["a_pb.rb", "Checked no (.gitattributes:1 marks it as linguist-generated)"],
    ["a.txt", "Checked no (neither its name nor a shebang says that it is Ruby)"],
    ["kept.rb", "Formatted no (.prettierignore names it)"],
    ["a.rb", "Ruby version 3.2 (.standard.yml:1)"],
  ])("%s: %s", async (name, line) => {
    const sandbox = Sandbox.repository({
      ".standard.yml": "ruby_version: 3.2\nignore:\n  - old/**/*\n",
      ".gitignore": "build\n",
      ".gitattributes": "*_pb.rb linguist-generated\n",
      ".prettierignore": "kept.rb\n",
      [name]: CLEAN,
    });
    const { stdout } = await standard(sandbox, `--show-config ${name}`);
    expect(stdout.replace(/ +/g, " ").split("\n")).toContain(line);
  });

  test.each([
    ["gone.rb", "no such file or directory"],
    [".", "--show-config takes a file."],
  ])("%s is an error", async (name, cause) => {
    const result = await standard(Sandbox.repository(), `--show-config ${name}`);
    expect(result).toMatchObject({ code: 2, stderr: `standard: ${name}: ${cause}\n` });
  });
});
