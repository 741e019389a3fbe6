import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { VERSION } from "../../src/cli/version.js";
import { CLEAN, MESSY, UNFIXABLE } from "../cli/sandbox.js";
import { testWithRuby } from "../ruby.js";
import {
  bundledProject,
  CARRIES_NODE,
  installedGem,
  rubyProject,
  RULE_BY_NAME,
  shell,
  succeed,
  vendorGems,
} from "./bundle.js";

const test = testWithRuby("bundler", "rake");

test("both commands pass on arguments, streams and the exit status", async () => {
  const project = await bundledProject({ "it's $here.rb": UNFIXABLE });
  expect(succeed(project, "standard-ruby --version")).toBe(`${VERSION}\n`);
  const line = "bundle exec standard --fix --stderr --stdin a.rb";
  const fixed = shell(project, line, { input: "puts   'é'\r\n" });
  expect(fixed).toMatchObject({ status: 0, stdout: 'puts "é"\n' });
  const checked = shell(project, `bundle exec standard-ruby "it's \\$here.rb"`);
  expect(checked.status).toBe(1);
  expect(checked.stdout).toContain("it's $here.rb:1:");
  expect(shell(project, "bundle exec standard --nonsense")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("`bundle exec standard --help`"),
  });
});

test("a signal reaches the command itself", async () => {
  const { root, env } = await bundledProject({ "a.rb": MESSY });
  const watcher = spawn("bundle", ["exec", "standard", "--watch"], { cwd: root, env });
  onTestFinished(() => void watcher.kill("SIGKILL"));
  await once(watcher.stdout, "data");
  watcher.stdout.resume();
  watcher.kill("SIGKILL");
  // A Node that outlived Ruby would hold the streams open.
  expect(await once(watcher, "close")).toEqual([null, "SIGKILL"]);
});

test("without a Node on the PATH, the gem uses its own or says that it has none", async () => {
  const project = await rubyProject();
  rmSync(join(project.home, "bin/node"), { force: true });
  expect(shell(project, "command -v node").status).not.toBe(0);
  expect(shell(project, "standard -V")).toMatchObject(
    CARRIES_NODE
      ? { status: 0, stdout: expect.stringMatching(/\nPrettier 3.*\nNode 24\./) }
      : { status: 2, stderr: expect.stringMatching(/^standard: .* needs Node 20 .*\n$/) },
  );
});

test("the gem has the licence of all that it carries", async () => {
  const { home } = await installedGem();
  const root = succeed(await rubyProject(), `echo "${home}"/gems/*`).trim();
  const licences = [
    "LICENSE",
    "libexec/node_modules/prettier/LICENSE",
    "libexec/node_modules/prettier-plugin-standard-ruby/dist/THIRD-PARTY-LICENSES.txt",
    ...(CARRIES_NODE ? ["libexec/NODE-LICENSE.txt"] : []),
  ];
  expect(licences.filter((name) => !existsSync(join(root, name)))).toEqual([]);
});

test("a lockfile with other platforms installs from vendor/cache, and keeps the plain gem", async () => {
  const project = await rubyProject({ Gemfile: "" }, { hasGem: false });
  succeed(project, "bundle lock --local --add-platform arm64-darwin x86_64-linux aarch64-linux");
  project.write({ Gemfile: 'gem "standard-prettier"\n' });
  await vendorGems(project);
  succeed(project, "bundle install --local");
  expect(succeed(project, "bundle exec standard --version")).toBe(`${VERSION}\n`);
  expect(project.read("Gemfile.lock")).toContain(`standard-prettier (${VERSION})`);
  expect(existsSync(project.path(`vendor/cache/standard-prettier-${VERSION}.gem`))).toBe(true);
});

test("a team's rule imports our package by name, on each thread", async () => {
  const filler = "total = price * count + shipping\nputs total\n".repeat(300);
  const files = Array.from({ length: 120 }, (_, index) => [`${index}.rb`, `sleep\n${filler}`]);
  const project = await bundledProject({ ...RULE_BY_NAME, ...Object.fromEntries(files) });
  const { stdout, stderr } = shell(project, "bundle exec standard --only Team -f emacs");
  expect(stderr).toBe("");
  expect(stdout.match(/Team\/NoSleep/g)).toHaveLength(120);
  expect(stdout.includes("In a worker.")).toBe(availableParallelism() > 1);
});

test("the tasks of Standard's gem are there, under its name", async () => {
  const files = { Rakefile: 'require "standard/rake"\n', "a.rb": MESSY, "b c.rb": CLEAN };
  const project = await bundledProject(files, ["rake"]);
  expect(shell(project, "bundle exec rake standard")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("Run `bundle exec standard --fix`"),
  });
  succeed(project, `STANDARDOPTS="'b c.rb'" bundle exec rake standard`);
  succeed(project, "bundle exec rake standard:fix standard");
  expect(project.read("a.rb")).toBe(CLEAN);
});

testWithRuby("standard")("Standard's gem keeps its tasks until ours are asked for", async () => {
  const project = await bundledProject({}, ["rake", "standard"]);
  const tasksOf = (Rakefile) => {
    project.write({ Rakefile });
    return succeed(project, "bundle exec rake --describe standard:fix$");
  };
  const ours = "$LOAD_PATH.unshift(*Gem.loaded_specs['standard-prettier'].full_require_paths)\n";
  expect(tasksOf(`${ours}require "standard/rake"\n`)).toMatch(/:fix\n +Lint and auto.*\n\n$/);
  const both = 'require "standard/rake"\nrequire "standard/prettier/rake"\n';
  expect(tasksOf(both)).toMatch(/:fix\n +Format, and apply the safe fixes\n\n$/);
  // Standard would fail on the missing plugin, and Rake would stop there.
  project.write({ "a.rb": "p({a: 1})\n", ".standard.yml": "plugins: [standard-missing]\n" });
  succeed(project, "bundle exec rake standard:fix");
  expect(project.read("a.rb")).toBe("p({ a: 1 })\n");
});

test("the merge driver that --init gives works on a branch whose Gemfile lacks the gem", async () => {
  const lines = (first, last) => `puts   '${first}'\nputs   '${last}'\n`;
  const project = await rubyProject({ Gemfile: "", "a.rb": lines("a", "b") });
  succeed(project, "git checkout -b old");
  project.write({ "a.rb": lines("a", "changed") });
  succeed(project, "git commit -am Edit && git checkout main");
  project.write({ Gemfile: 'gem "standard-prettier"\n' });
  succeed(project, "bundle install --local");
  const steps = succeed(project, "bundle exec standard --init");
  succeed(project, "bundle exec standard --fix && git add . && git commit -m Format");
  succeed(project, steps.match(/^ *(git config merge|printf).*/gm).join(" && "));
  succeed(project, "git checkout old && git merge main --no-edit");
  expect(project.read("a.rb")).toBe('puts "a"\nputs "changed"\n');
});
