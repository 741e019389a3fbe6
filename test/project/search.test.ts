import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { CLEAN, filesWith, Sandbox } from "../cli/sandbox.js";

const project = (names, more = {}) => new Sandbox({ ...filesWith(CLEAN, ...names), ...more });

test("finds Ruby by extension, name and shebang", async () => {
  const sandbox = project(["Gemfile", "a.rb", "lib/.b.rb", "lib/t.rake", "a.txt", "README"], {
    "exe/run": "#!/usr/bin/env ruby\n",
    "exe/old": "#!/usr/bin/ruby3.1 -w\n",
    "exe/shell": "#!/opt/ruby/bin/sh\n",
  });
  expect(await sandbox.targets()).toEqual([
    "Gemfile",
    "a.rb",
    "exe/old",
    "exe/run",
    "lib/.b.rb",
    "lib/t.rake",
  ]);
});

const IGNORED = ["bin/a.rb", "db/schema.rb", "node_modules/a.rb", "tmp/a/b.rb", "vendor/a.rb"];

test("has Standard's default ignores, from the root only", async () => {
  const kept = ["bin/deep/a.rb", "db/seeds.rb", "lib/vendor/a.rb"];
  expect(await project([...IGNORED, ...kept, ".hidden/a.rb"]).targets()).toEqual(kept);
});

test("default_ignores: false", async () => {
  const sandbox = project(IGNORED, { ".standard.yml": "default_ignores: no\n" });
  expect(await sandbox.targets()).toEqual(IGNORED);
});

test("a named file is checked, unless exclusion is forced", async () => {
  const sandbox = project(["vendor/gem/Gemfile", "vendor/gem/a.rb", "a.txt"]);
  expect(await sandbox.targets("vendor/gem/a.rb a.txt a.txt")).toEqual([
    "vendor/gem/a.rb",
    "a.txt",
  ]);
  expect(await sandbox.targets("--force-exclusion vendor/gem/a.rb")).toEqual([]);
  expect(await sandbox.targets("vendor")).toEqual([]);
});

test("expands a glob that no shell did", async () => {
  const sandbox = project(["lib/a.rb", "lib/deep/a_spec.rb", "b_spec.rb"]);
  expect(await sandbox.targets("lib/**/*_spec.rb")).toEqual(["lib/deep/a_spec.rb"]);
});

test.each([
  ["lib/a.rb", ["lib/b.rb", "lib/deep/c.rb", "x (1)/d.rb"]],
  ["./lib/*", ["lib/deep/c.rb", "x (1)/d.rb"]],
  ["lib/**/*", ["x (1)/d.rb"]],
  ["lib/", ["x (1)/d.rb"]],
  ["**/{a,c}.rb", ["lib/b.rb", "x (1)/d.rb"]],
  ["*/deep/**/*", ["lib/a.rb", "lib/b.rb", "x (1)/d.rb"]],
  ["x (1)/*.rb", ["lib/a.rb", "lib/b.rb", "lib/deep/c.rb"]],
  ["**/*", []],
])("ignore: %s", async (glob, left) => {
  const names = ["lib/a.rb", "lib/b.rb", "lib/deep/c.rb", "x (1)/d.rb"];
  const sandbox = project(names, { ".standard.yml": `ignore:\n  - '${glob}'\n` });
  expect(await sandbox.targets()).toEqual(left);
});

test("respects .gitignore at each level", async () => {
  const sandbox = project(
    ["build/a.rb", "lib/a.gen.rb", "lib/kept.gen.rb", "lib/b.rb", "mine.rb"],
    {
      ".gitignore": "build/\n*.gen.rb\n",
      "lib/.gitignore": "!kept.gen.rb\n",
      ".git/info/exclude": "mine.rb\n",
      "../.gitignore": "b.rb\n",
    },
  );
  expect(await sandbox.targets()).toEqual(["lib/b.rb", "lib/kept.gen.rb"]);
  expect(await sandbox.targets("", { cwd: "lib" })).toEqual(["b.rb", "kept.gen.rb"]);
  expect(await sandbox.targets("build")).toEqual(["build/a.rb"]);
});

test("a link that loops is one error, and the run goes on", async () => {
  const sandbox = project(["a.rb"]);
  symlinkSync(".", sandbox.path("again"));
  symlinkSync("nowhere", sandbox.path("dangling.rb"));
  symlinkSync("loop.rb", sandbox.path("loop.rb"));
  const { code, stderr } = await sandbox.run();
  expect(stderr).toBe("standard: loop.rb: too many symbolic links encountered\n");
  expect(code).toBe(2);
});
