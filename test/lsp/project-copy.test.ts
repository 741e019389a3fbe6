import { chmodSync, existsSync } from "node:fs";
import { expect, test } from "vitest";
import { findDependency, locateCopy } from "../../src/lsp/project-copy.js";
import { Sandbox } from "../cli/sandbox.js";

const PACKAGE = "node_modules/prettier-plugin-standard-ruby";
const WANTING = '{ "devDependencies": { "prettier-plugin-standard-ruby": "*" } }';
const LOCKFILE = "GEM\n  specs:\n    standard-prettier (0.1.0-x86_64-linux)\n";
const BOTH = { standard: "dist/shared.js", "standard-ruby": "dist/own.js" };

function packageIn(folder, bin = BOTH) {
  const scripts = Object.values(bin).map((script) => [`${folder}${PACKAGE}/${script}`, ""]);
  return {
    [`${folder}${PACKAGE}/package.json`]: JSON.stringify({ bin }),
    ...Object.fromEntries(scripts),
  };
}

function copyFor(sandbox, folder = ".", untrusted = false) {
  const dependency = findDependency(sandbox.path(folder));
  return dependency && locateCopy(dependency, { untrusted, env: { PATH: sandbox.path("tools") } });
}

function withBundler(script) {
  const sandbox = new Sandbox({
    "Gemfile.lock": LOCKFILE,
    "tools/bundle": `#!/bin/sh\n: > ran\n${script}\n`,
    ...packageIn("gem/libexec/"),
  });
  chmodSync(sandbox.path("tools/bundle"), 0o755);
  return sandbox;
}

test("the nearest package is taken, within the repository", async () => {
  const sandbox = new Sandbox({
    ...packageIn(""),
    ...packageIn("old/", { standard: "cli.js" }),
    "member/package.json": WANTING,
    "other/.git/HEAD": "",
  });
  const own = { script: sandbox.path(`${PACKAGE}/dist/own.js`) };
  expect(await copyFor(sandbox, "app/models")).toEqual(own);
  expect(await copyFor(sandbox, "member")).toEqual(own);
  expect(await copyFor(sandbox, "old")).toEqual({ script: sandbox.path(`old/${PACKAGE}/cli.js`) });
  expect(copyFor(sandbox, "other/lib")).toBe(null);
});

test.each([
  [{ "package.json": WANTING }, "It is not installed in node_modules."],
  [{ [`${PACKAGE}/package.json`]: JSON.stringify({ bin: BOTH }) }, "holds no built command."],
  [{ "gems.locked": LOCKFILE }, "There is no `bundle` on the PATH."],
])("with %j, it says why there is none", async (files, reason) => {
  expect(await copyFor(new Sandbox(files))).toEqual({ obstacle: expect.stringContaining(reason) });
});

const onPosix = test.skipIf(process.platform === "win32");

onPosix("Bundler is asked where the gem is, and its complaint is passed on", async () => {
  const sandbox = withBundler('echo "Loading"; echo "$PWD/gem"');
  const script = sandbox.path(`gem/libexec/${PACKAGE}/dist/own.js`);
  expect(await copyFor(sandbox, "lib")).toEqual({ script });
  const { obstacle } = await copyFor(withBundler('echo "Run bundle install." >&2; exit 7'));
  expect(obstacle).toContain("Bundler: Run bundle install.");
});

onPosix("an untrusted project has no copy, and its Gemfile is not run", async () => {
  const bundled = withBundler('echo "$PWD/gem"');
  for (const sandbox of [bundled, new Sandbox(packageIn(""))]) {
    expect(await copyFor(sandbox, ".", true)).toEqual({
      obstacle: expect.stringContaining("untrusted"),
    });
  }
  expect(existsSync(bundled.path("ran"))).toBe(false);
});
