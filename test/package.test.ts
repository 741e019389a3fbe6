// Packs the package, installs it elsewhere, and uses it with nothing but Node on the PATH.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../scripts/build/bundle.js";
import { CLEAN, MESSY, ONLY_FIXES, Sandbox } from "./cli/sandbox.js";

const NAME = "prettier-plugin-standard-ruby";

const RULE = `import { defineRule } from "${NAME}";
export default defineRule({
  name: "Team/NoSleep", tier: "gate", why: "It is slow.", bad: "sleep 1", good: "wait",
  calls: { sleep: (call, { report }) => report(call, "Do not sleep.") },
});`;

function install(sandbox) {
  const npm = (cwd, ...args) =>
    execFileSync("npm", [...args, "--offline", "--cache", join(sandbox.home, "npm")], {
      cwd,
      stdio: "pipe",
    });
  npm(ROOT, "pack", "--pack-destination", sandbox.home);
  const tarball = readdirSync(sandbox.home).find((name) => name.endsWith(".tgz"));
  const packages = [join(sandbox.home, tarball), join(ROOT, "node_modules/prettier")];
  npm(sandbox.root, "install", "--install-links", "--no-audit", ...packages);
}

test("the installed package works as a plugin, a command and a library", () => {
  const sandbox = Sandbox.repository({ "package.json": "{}", "a.rb": MESSY, "b.rb": MESSY });
  install(sandbox);
  const PATH = join(sandbox.home, "bin");
  mkdirSync(PATH);
  symlinkSync(process.execPath, join(PATH, "node"));
  const run = (command, ...args) =>
    spawnSync(command, args, {
      cwd: sandbox.root,
      env: { ...sandbox.env, PATH },
      encoding: "utf8",
    });
  const bin = (name, ...args) => run(sandbox.path(`node_modules/.bin/${name}`), ...args);

  const installed = readdirSync(sandbox.path("node_modules")).filter((name) => name[0] !== ".");
  expect(installed).toEqual(["prettier", NAME]);
  const licences = sandbox.read(`node_modules/${NAME}/dist/THIRD-PARTY-LICENSES.txt`);
  for (const name of ["tree-sitter-ruby", "@ruby/prism", "yaml"]) expect(licences).toContain(name);

  expect(bin("standard", "--init").stdout).toContain("Created .prettierrc.json");
  expect(bin("prettier", "--write", "a.rb")).toMatchObject({ status: 0, stderr: "" });
  expect(bin("standard")).toMatchObject({ status: 1, stderr: "" });
  expect(bin("standard-ruby", "--fix")).toMatchObject({ status: 0, stderr: ONLY_FIXES });
  expect([sandbox.read("a.rb"), sandbox.read("b.rb")]).toEqual([CLEAN, CLEAN]);

  // Editors find a plugin as `require` would.
  expect(run("node", "--print", `require.resolve("${NAME}")`).stdout).toContain("index.js");

  sandbox.write({
    "rule.mjs": RULE,
    ".standard.yml": "plugins: [./rule.mjs]",
    "c.rb": "sleep 1\n",
  });
  expect(bin("standard").stdout).toContain("c.rb:1:1: Team/NoSleep: Do not sleep.");

  sandbox.write({ "rule.mts": `${RULE}\n// @ts-expect-error\ndefineRule({});` });
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  const typed = run("node", tsc, "--strict", "--noEmit", "--module", "nodenext", "rule.mts");
  expect(typed).toMatchObject({ stdout: "", status: 0 });
}, 300_000);
