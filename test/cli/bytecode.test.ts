// Which bytecode the built command starts from. A flag of V8's makes this Node refuse the build's own.
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { OTHER_NODE, testWithOtherNode } from "../other-node.js";
import { builtCommand } from "./built.js";
import { CLEAN, filesWith, MESSY, Sandbox, teamRule } from "./sandbox.js";

const SPY = `const vm = require("node:vm"), { Script } = vm;
  const { isMainThread } = require("node:worker_threads");
  vm.Script = function (source, options) {
    const script = new Script(source, options);
    const how = !options.cachedData ? "compiled" : script.cachedDataRejected ? "refused" : "loaded";
    require("node:fs").appendFileSync(isMainThread ? "main.log" : "worker.log", how + " ");
    return script;
  };`;
const FLAGGED = [process.execPath, "--max-old-space-size=1000"];
const MISS = "refused compiled";

class Machine extends Sandbox {
  cache = join(this.env.XDG_CACHE_HOME, "standard-ruby-bytecode");

  get files() {
    return fs.readdirSync(this.cache).map((name) => join(this.cache, name));
  }

  /** How the main thread came by each script. */
  async start([node, ...flags] = FLAGGED, args = ["--version"]) {
    this.write({ "spy.cjs": SPY, "main.log": "" });
    const line = [...flags, "--require", "./spy.cjs", await builtCommand(), ...args];
    const result = spawnSync(node, line, { cwd: this.root, env: this.env, encoding: "utf8" });
    expect(result.status, result.stderr).toBe(0);
    return this.read("main.log").trim();
  }
}

test("the Node that made the build needs no cache", async () => {
  const machine = new Machine();
  expect(await machine.start([process.execPath])).toBe("loaded");
  expect(fs.existsSync(machine.cache)).toBe(false);
});

test("each set of flags gets bytecode of its own", async () => {
  const machine = new Machine();
  const other = [process.execPath, "--max-old-space-size=1001"];
  expect([await machine.start(), await machine.start(other)]).toEqual([MISS, MISS]);
  expect([await machine.start(), await machine.start(other)]).toEqual(["loaded", "loaded"]);
});

test("another build of the same release is offered neither bytecode", async () => {
  const machine = new Machine({ "electron.cjs": 'process.versions.electron = "30.0.0";' });
  await machine.start();
  expect(await machine.start([...FLAGGED, "--require", "./electron.cjs"])).toBe("compiled");
});

testWithOtherNode()("another patch release fixes a file, and then has its own", async () => {
  const machine = new Machine();
  for (const expected of ["compiled compiled", "loaded loaded"]) {
    machine.write({ "a.rb": MESSY });
    expect(await machine.start([OTHER_NODE], ["--fix"])).toBe(expected);
    expect(machine.read("a.rb")).toBe(CLEAN);
  }
});

test.each([
  ["cut short", (bytes) => bytes.subarray(0, -100)],
  ["emptied", () => ""],
  ["changed in one bit", (bytes) => bytes.fill(bytes[5000] ^ 1, 5000, 5001)],
])("bytecode that was %s is made anew", async (_, damage) => {
  const machine = new Machine();
  await machine.start();
  for (const file of machine.files) fs.writeFileSync(file, damage(fs.readFileSync(file)));
  expect([await machine.start(), await machine.start()]).toEqual([MISS, "loaded"]);
});

test("what others could have written is not loaded", async () => {
  const machine = new Machine();
  await machine.start();
  fs.chmodSync(machine.files[0], 0o666);
  expect(await machine.start()).toBe(MISS);
  fs.chmodSync(machine.cache, 0o777);
  expect(await machine.start()).toBe("refused");
});

test.each(["/dev/null/cache", "in-the-project"])("%s is no place for a cache", async (root) => {
  const machine = new Machine();
  machine.env.XDG_CACHE_HOME = root;
  expect(await machine.start()).toBe("refused");
  expect(fs.existsSync(machine.path(root))).toBe(false);
});

test("the oldest bytecode is dropped", async () => {
  const machine = new Machine();
  fs.mkdirSync(machine.cache, { recursive: true, mode: 0o700 });
  for (let index = 0; index < 40; index++) {
    fs.writeFileSync(join(machine.cache, `old-${index}`), "");
    fs.utimesSync(join(machine.cache, `old-${index}`), index, index);
  }
  expect([await machine.start(), await machine.start()]).toEqual([MISS, "loaded"]);
  expect(machine.files).toHaveLength(24);
});

test.skipIf(availableParallelism() < 2)("a worker loads what the main thread cached", async () => {
  // The main thread waits in its first file, and so sets no flag, until a worker has done one.
  const meet = 'if (!isMainThread) writeFileSync("met", ""); while (!existsSync("met"))';
  const machine = new Machine({
    ...filesWith(`wait\n${`# ${"padding ".repeat(8)}.\n`.repeat(4000)}`, "a.rb", "b.rb"),
    // Under the flags that are set a moment into the job, a slow worker would find no bytecode.
    "no-timers.cjs": "globalThis.setTimeout = () => ({ unref() {} });",
    ".standard.yml": "plugins: [./rule.mjs]\n",
    "rule.mjs": `import { existsSync, writeFileSync } from "node:fs";
      import { isMainThread } from "node:worker_threads";
      ${teamRule("wait", meet)}`,
  });
  await machine.start([...FLAGGED, "--require", "./no-timers.cjs"], ["--only", "Team"]);
  expect(machine.read("worker.log")).toBe("loaded loaded ");
});
