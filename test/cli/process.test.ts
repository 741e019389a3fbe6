// What only a real process of the built command can show.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, watch } from "node:fs";
import { availableParallelism } from "node:os";
import { expect, onTestFinished, test, vi } from "vitest";
import { builtCommand } from "./built.js";
import { CLEAN, filesWith, MESSY, Sandbox, teamRule, UNFIXABLE } from "./sandbox.js";

const PATIENCE = { timeout: 60_000 };
const namesOf = (count) => Array.from({ length: count }, (_, index) => `lib/file_${index}.rb`);

async function start(sandbox, ...args) {
  const options = { cwd: sandbox.root, env: sandbox.env };
  const child = spawn(process.execPath, [await builtCommand(), ...args], options);
  onTestFinished(() => void child.kill("SIGKILL"));
  const seen = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) child[name].on("data", (more) => (seen[name] += more));
  return { child, seen, ended: once(child, "close").then(([code]) => ({ code, ...seen })) };
}

test("standard input goes through", async () => {
  const { child, ended } = await start(new Sandbox(), "--fix", "--stderr", "--stdin", "a.rb");
  child.stdin.end(MESSY);
  expect(await ended).toMatchObject({ code: 0, stdout: CLEAN });
});

test("V8 accepts the bytecode of the build", async () => {
  const spy = `const vm = require("node:vm"), { Script } = vm;
    vm.Script = function (...args) {
      const script = new Script(...args);
      console.log("Rejected:", script.cachedDataRejected);
      return script;
    };`;
  const sandbox = new Sandbox({ "spy.cjs": spy, "a.rb": CLEAN });
  sandbox.env.NODE_OPTIONS = "--require ./spy.cjs";
  const { stdout } = await (await start(sandbox)).ended;
  expect(stdout).toBe("Rejected: false\n".repeat(2));
  // The second run finds the file in the cache, and so does not load the engine.
  expect((await (await start(sandbox)).ended).stdout).toBe("Rejected: false\n");
});

test("a closed pipe is silent", async () => {
  const { child, ended } = await start(new Sandbox({ "a.rb": MESSY }));
  child.stdout.destroy();
  expect(await ended).toMatchObject({ code: 1, stderr: "" });
});

test.skipIf(availableParallelism() < 2)(
  "workers run a team's rules, and keep the order",
  async () => {
    // The main thread waits in its first file until a worker has done one.
    const meet = `
    if (!isMainThread) writeFileSync("met", "");
    while (!process.argv.includes("--no-parallel") && !existsSync("met"));
    report(call, "Do not.")`;
    const sandbox = new Sandbox({
      ...filesWith(`debugger\n${`# ${"padding ".repeat(8)}.\n`.repeat(1000)}`, ...namesOf(12)),
      ".standard.yml": "plugins: [./rule.mjs]\n",
      "rule.mjs": `import { existsSync, writeFileSync } from "node:fs";
      import { isMainThread } from "node:worker_threads";
      ${teamRule("debugger", meet)}`,
    });
    const run = async (flag) => (await start(sandbox, "--no-cache", "--only", "Team", flag)).ended;
    const parallel = await run("--parallel");
    expect(parallel.stdout.match(/Team\/Banned/g)).toHaveLength(12);
    expect(await run("--no-parallel")).toEqual(parallel);
  },
);

test("Ctrl-C in the midst of writing leaves every file whole", async () => {
  const names = namesOf(400);
  const sandbox = new Sandbox(filesWith(MESSY, ...names));
  const watcher = watch(sandbox.path("lib"));
  const { child, ended } = await start(sandbox, "--fix");
  await once(watcher, "change");
  child.kill("SIGINT");
  watcher.close();
  await ended;
  expect(readdirSync(sandbox.path("lib"))).toHaveLength(names.length);
  expect(names.filter((name) => ![CLEAN, MESSY].includes(sandbox.read(name)))).toEqual([]);
});

test("--watch follows saves, new directories and settings", async () => {
  const sandbox = new Sandbox({ "a.rb": CLEAN });
  const { seen } = await start(sandbox, "--watch");
  const after = async (files, stream, text) => {
    seen[stream] = "";
    sandbox.write(files);
    await vi.waitFor(() => expect(seen[stream]).toContain(text), PATIENCE);
  };
  await after({}, "stderr", "No offenses. Watching");
  await after({ "a.rb": MESSY }, "stdout", "a.rb:1:");
  await after({ "lib/b.rb": UNFIXABLE }, "stdout", "lib/b.rb:1:");
  await after({ ".standard.yml": "ignore: [\n" }, "stderr", "Invalid YAML");
  await after({ ".standard.yml": "ignore: [a.rb, lib]\n" }, "stderr", "No offenses");
});
