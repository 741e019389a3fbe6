// Living beside StandardJS, and beside files that are not Ruby.
import { spawnSync } from "node:child_process";
import { cpSync } from "node:fs";
import { dirname } from "node:path";
import { describe, expect, test } from "vitest";
import { builtCommand } from "./built.js";
import { CLEAN, filesWith, MESSY, Sandbox } from "./sandbox.js";

const NAME = "prettier-plugin-standard-ruby";

describe("a named file of another language", () => {
  test("is left alone, is told of once, and fails the run", async () => {
    const sandbox = new Sandbox(filesWith(MESSY, "a.js", "b.PY", "c.rb", "d.cgi"));
    const { code, stderr } = await sandbox.run("--fix a.js a.js b.PY c.rb d.cgi");
    expect(code).toBe(2);
    expect(stderr.match(/\S+: Left alone/g)).toEqual(["a.js: Left alone", "b.PY: Left alone"]);
    const contents = ["a.js", "b.PY", "c.rb", "d.cgi"].map((name) => sandbox.read(name));
    expect(contents).toEqual([MESSY, MESSY, CLEAN, CLEAN]);
  });

  test("comes back as it was from standard input", async () => {
    const result = await new Sandbox().run("--fix --stderr --stdin a.ts", { stdin: MESSY });
    expect(result).toMatchObject({ code: 2, stdout: MESSY });
  });

  test("is skipped on request", async () => {
    const result = await new Sandbox({ "a.js": MESSY }).run("--only-recognized-file-types a.js");
    expect(result).toEqual({ code: 0, stdout: "", stderr: "" });
  });
});

describe("the command named `standard`", () => {
  const standardJs = (directory) => ({
    [`${directory}/standard/package.json`]: '{ "bin": { "standard": "cmd.cjs" } }',
    [`${directory}/standard/cmd.cjs`]:
      'console.log("JS", ...process.argv.slice(2)); process.exit(require.main === module ? 7 : 8);',
  });
  const HANDED_OVER = { status: 7, stdout: "JS --version\n" };
  const OURS = { status: 0, stdout: expect.stringMatching(/^\d+\.\d+/) };

  async function installed(modules, files) {
    const sandbox = new Sandbox({ ...files, [`node_modules/${NAME}/package.json`]: "{}" });
    const dist = sandbox.path(`${modules}/${NAME}/dist`);
    cpSync(dirname(await builtCommand()), dist, { recursive: true });
    return (file, cwd = sandbox.root) =>
      spawnSync(`${dist}/${file}`, ["--version"], { cwd, env: sandbox.env, encoding: "utf8" });
  }

  test("hands over to StandardJS beside it, which dist/standard.js never does", async () => {
    const run = await installed("node_modules", standardJs("node_modules"));
    expect(run("shared-name.js")).toMatchObject(HANDED_OVER);
    expect(run("shared-name.js", "/")).toMatchObject(HANDED_OVER);
    expect(run("standard.js")).toMatchObject(OURS);
  });

  test("under pnpm, goes by the project's own dependencies", async () => {
    const store = "node_modules/.pnpm/ours/node_modules";
    const direct = await installed(`../${store}`, standardJs("node_modules"));
    expect(direct("shared-name.js")).toMatchObject(HANDED_OVER);
    const indirect = await installed(store, standardJs("node_modules/.pnpm/node_modules"));
    expect(indirect("shared-name.js")).toMatchObject(OURS);
    expect(indirect("shared-name.js", "/")).toMatchObject(OURS);
  });
});
