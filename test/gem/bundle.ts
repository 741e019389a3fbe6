// The tests of the gem run on the file that TEST_GEM names, or else on a plain gem of their own.
// With a platform's gem there is no Node on their PATH.
import { execFileSync, spawnSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, rmSync, symlinkSync } from "node:fs";
import { basename, delimiter, dirname, join, resolve } from "node:path";
import { expect } from "vitest";
import { ROOT } from "../../scripts/build/bundle.js";
import { buildGem } from "../../scripts/package/gems.js";
import { builtCommand } from "../cli/built.js";
import { Sandbox } from "../cli/sandbox.js";

const { TEST_GEM, VITEST_POOL_ID } = process.env;
const PROGRAMS = ["ruby", "bundle", "rake", "rails", "ruby-lsp", "git", "sh", "env"];

const PLATFORM_SUFFIX = /(?<=\d)-\w+-[\w-]+(?=\.gem$)/;

export const CARRIES_NODE = PLATFORM_SUFFIX.test(TEST_GEM ?? "");

let installing;

/** The gem's file, and a folder of gems in which it is installed. */
export function installedGem() {
  return (installing ??= builtGem().then(({ file, directory }) => {
    const home = join(directory, "home");
    execFileSync("gem", ["install", "--local", "--no-document", "--install-dir", home, file]);
    const script = "puts Gem.path.join(File::PATH_SEPARATOR), File.basename(Gem.ruby)";
    const [systemGems, rubyName] = String(execFileSync("ruby", ["-e", script])).split("\n");
    return { file, home, systemGems, rubyName };
  }));
}

async function builtGem() {
  const directory = join(ROOT, "node_modules/.cache", `standard-gem-${VITEST_POOL_ID}`);
  rmSync(directory, { recursive: true, force: true });
  mkdirSync(directory, { recursive: true });
  if (TEST_GEM) return { file: resolve(TEST_GEM), directory };
  const order = { dist: dirname(await builtCommand()), destination: directory };
  return { file: buildGem(order, null), directory };
}

/** A repository with few programs on its PATH. Without `hasGem`, the gem is yet to be installed. */
export async function rubyProject(files = {}, { hasGem = true } = {}) {
  const { home, systemGems, rubyName } = await installedGem();
  const sandbox = Sandbox.repository(files);
  const bin = join(sandbox.home, "bin");
  mkdirSync(bin);
  const directories = process.env.PATH.split(delimiter);
  // Bundler's wrappers call Ruby by its full name, such as `ruby3.1`.
  for (const name of new Set([...PROGRAMS, rubyName])) {
    const file = directories.map((one) => join(one, name)).find(existsSync);
    if (file) symlinkSync(file, join(bin, name));
  }
  if (!CARRIES_NODE) symlinkSync(process.execPath, join(bin, "node"));
  const GEM_HOME = hasGem ? home : join(sandbox.home, "gems");
  Object.assign(sandbox.env, {
    PATH: [bin, join(GEM_HOME, "bin")].join(delimiter),
    GEM_HOME,
    GEM_PATH: [GEM_HOME, systemGems].join(delimiter),
    LANG: "C.UTF-8",
  });
  return sandbox;
}

/** The same, with a bundle of our gem and `gems`. */
export async function bundledProject(files = {}, gems = []) {
  const Gemfile = ["standard-prettier", ...gems].map((name) => `gem "${name}"\n`).join("");
  const sandbox = await rubyProject({ Gemfile, ...files });
  succeed(sandbox, "bundle install --local");
  return sandbox;
}

/** Puts the gem in vendor/cache, with the plain one that was built beside it. */
export async function vendorGems(sandbox) {
  const { file } = await installedGem();
  mkdirSync(sandbox.path("vendor/cache"), { recursive: true });
  for (const one of [file, file.replace(PLATFORM_SUFFIX, "")]) {
    copyFileSync(one, sandbox.path(`vendor/cache/${basename(one)}`));
  }
}

export function shell(sandbox, line, options = {}) {
  const { status, stdout, stderr } = spawnSync("/bin/sh", ["-c", line], {
    cwd: sandbox.root,
    env: sandbox.env,
    encoding: "utf8",
    ...options,
  });
  return { status, stdout, stderr };
}

/** Gives the standard output. */
export function succeed(sandbox, line) {
  const { status, stdout, stderr } = shell(sandbox, line);
  expect(status, `${line}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

/** A team's rule that reports `sleep`, and needs our package to do so. */
export const RULE_BY_NAME = {
  ".standard.yml": "plugins:\n  - ./lint/no-sleep.mjs\n",
  "lint/no-sleep.mjs": `import { defineRule } from "prettier-plugin-standard-ruby";
    import { isMainThread } from "node:worker_threads";
    export default defineRule({
      name: "Team/NoSleep", tier: "gate", why: "We agreed.", bad: "sleep", good: "wait",
      calls: { sleep(call, { report }) { report(call, isMainThread ? "Wake up." : "In a worker."); } },
    });`,
};
