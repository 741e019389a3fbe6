// `--init` under husky and Yarn's Plug'n'Play. `npm run installs` tries the real ones.
import { chmodSync, existsSync } from "node:fs";
import { delimiter } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { hookScript, packagesOf } from "../../src/cli/init/hook-script.js";
import { Sandbox } from "./sandbox.js";

const NAME = "prettier-plugin-standard-ruby";
const INSTALLED = { [`node_modules/${NAME}/index.js`]: "", "node_modules/.bin/standard-ruby": "" };
const LINE = "node_modules/.bin/standard-ruby --staged --fix";
const YARN = "yarn run --binaries-only standard-ruby";
const HOOK = ".git/hooks/pre-commit";

describe.each([
  [9, ".husky/_", { ".husky/_/pre-commit": "generated\n" }],
  [8, ".husky", {}],
])("under husky %i", (_, hooksPath, generated) => {
  function project(files) {
    const sandbox = Sandbox.repository();
    sandbox.write({ ".husky/_/husky.sh": "", ...generated, ...files });
    sandbox.git("config", "core.hooksPath", hooksPath);
    return sandbox;
  }

  test("the team's own hook is named", async () => {
    const sandbox = project({ ...INSTALLED, ".husky/pre-commit": "npm test\n" });
    expect((await sandbox.run("--init")).stdout).toContain(
      `.husky/pre-commit exists and was left alone. Add this line to it: ${LINE}\n`,
    );
    sandbox.write({ ".husky/pre-commit": `npm test\n${LINE}\n` });
    expect((await sandbox.run("--init")).stdout).toContain(".husky/pre-commit runs standard");
  });

  test("a new hook holds no path of this machine", async () => {
    const sandbox = project({ ...INSTALLED, "api/Gemfile": "" });
    await sandbox.run("--init", { cwd: "api" });
    expect(sandbox.read(".husky/pre-commit")).toBe(`#!/bin/sh\n(cd 'api' && ../${LINE})\n`);
  });

  test("no hook is written for a copy outside the project", async () => {
    const sandbox = project({});
    expect((await sandbox.run("--init")).stdout).toContain("No hook was installed");
    expect(existsSync(sandbox.path(".husky/pre-commit"))).toBe(false);
  });
});

describe("under Plug'n'Play", () => {
  function project(files) {
    process.versions.pnp = "3";
    onTestFinished(() => void delete process.versions.pnp);
    const sandbox = Sandbox.repository();
    sandbox.write(files);
    return sandbox;
  }

  test("Prettier's config names a file that imports the plugin, in the project's style", async () => {
    const config = (plugin) => `{ "singleQuote": true, "plugins": ["${plugin}"] }`;
    const sandbox = project({ ...INSTALLED, ".prettierrc": config(NAME) });
    await sandbox.run("--init");
    expect((await sandbox.run("--init")).stdout).not.toMatch(/Created|instead/);
    expect(sandbox.read(".prettierrc")).toBe(config("./.prettier-standard-ruby.mjs"));
    expect(sandbox.read(".prettier-standard-ruby.mjs")).toContain(`{ default } from '${NAME}';`);
  });

  test("a hook that names a file in Yarn's cache is replaced", async () => {
    const old = hookScript([{ directory: "", command: "/cache/a.zip/dist/standard.js" }]);
    const sandbox = project({ ...INSTALLED, [HOOK]: old });
    expect((await sandbox.run("--init")).stdout).toContain(`now runs: ${YARN} --staged --fix`);
    expect(sandbox.read(HOOK)).toMatch(new RegExp(`\`\\.\nexec ${YARN} --staged --fix\n$`));
  });

  test("nothing is set up for a workspace that lacks the package", async () => {
    const sandbox = project({});
    expect(await sandbox.run("--init")).toMatchObject({ code: 2, stdout: "" });
    expect(existsSync(sandbox.path(HOOK))).toBe(false);
  });
});

test.each([
  YARN,
  "standard-ruby",
  "bundle exec standard-ruby",
  "env BUNDLE_GEMFILE='my gems/lint.gemfile' bundle exec standard-ruby",
])("a hook is read back with `%s` in it", (command) => {
  const byRunner = { directory: "bob's api", command };
  const byPath = { directory: "web", command: "/opt/bob's/standard.js" };
  for (const packages of [[byRunner], [byPath], [byRunner, byPath], [byRunner, byRunner]]) {
    expect(packagesOf(hookScript(packages))).toEqual(packages);
  }
  expect(packagesOf(hookScript([byRunner]).replace(command, "other"))).toBeNull();
});

test("a hook of several packages starts the runner in each that exists, and fails with any", () => {
  const sandbox = Sandbox.repository({ "api/a.rb": "", "web/a.rb": "" });
  sandbox.write({
    [HOOK]: hookScript(["api", "gone", "web"].map((directory) => ({ directory, command: YARN }))),
    "../bin/yarn": '#!/bin/sh\necho "${PWD##*/} $*" >> ../log\n[ "${PWD##*/}" = web ]\n',
  });
  for (const name of [HOOK, "../bin/yarn"]) chmodSync(sandbox.path(name), 0o755);
  sandbox.env.PATH = sandbox.path("../bin") + delimiter + sandbox.env.PATH;
  expect(() => sandbox.git("commit", "--allow-empty", "--message=Edit")).toThrow();
  const rest = "run --binaries-only standard-ruby --staged --fix\n";
  expect(sandbox.read("log")).toBe(`api ${rest}web ${rest}`);
});
