// What only a real process of the built command can show.
import { spawn, spawnSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { existsSync, readdirSync, utimesSync } from "node:fs";
import { availableParallelism } from "node:os";
import { expect, onTestFinished, test } from "vitest";
import { builtCommand } from "./built.js";
import { CLEAN, filesWith, MESSY, Sandbox, teamRule } from "./sandbox.js";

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
    expect(parallel.stdout.match(/Team\/Banned:/g)).toHaveLength(12);
    expect(await run("--no-parallel")).toEqual(parallel);
  },
);

test.each([
  ["--fix", 3],
  ["--fix", 5],
  ["--fix --staged", 3],
])("under %s, Ctrl-C at file %i of 5 stops the writing there", async (line, at) => {
  // The signal comes while a draft is waiting to be renamed.
  const spy = `const fs = require("node:fs"), { renameSync } = fs;
    let count = 0;
    fs.renameSync = (draft, file) => {
      if (file.endsWith(".rb") && ++count === ${at}) process.kill(process.pid, "SIGINT");
      renameSync(draft, file);
    };`;
  const names = namesOf(5);
  const sandbox = Sandbox.repository({ "spy.cjs": spy });
  sandbox.write(filesWith(MESSY, ...names));
  sandbox.git("add", ".");
  sandbox.env.NODE_OPTIONS = "--require ./spy.cjs";
  expect((await (await start(sandbox, ...line.split(" "))).ended).code).toBe(130);
  expect(readdirSync(sandbox.path("lib"))).toHaveLength(names.length);
  expect(names.map((name) => sandbox.read(name))).toEqual(
    names.map((_, index) => (index < at ? CLEAN : MESSY)),
  );
});

test("the next run clears the draft of a killed one, and not that of a live one", async () => {
  const spy = 'require("node:fs").chmodSync = () => process.kill(process.pid, "SIGKILL");';
  const live = `.standard-${process.pid}-${randomUUID()}.tmp`;
  const old = `.standard-${randomUUID()}.tmp`;
  const sandbox = new Sandbox({ "spy.cjs": spy, "lib/a.rb": MESSY });
  sandbox.env.NODE_OPTIONS = "--require ./spy.cjs";
  await (
    await start(sandbox, "--fix")
  ).ended;
  expect(readdirSync(sandbox.path("lib"))).toHaveLength(2);

  sandbox.write(filesWith("", `lib/${live}`, `lib/${old}`, "lib/.standard-mine.tmp"));
  const tomorrow = new Date(Date.now() + 86_400_000);
  utimesSync(sandbox.path(`lib/${live}`), tomorrow, tomorrow);
  for (const name of [old, ".standard-mine.tmp"]) utimesSync(sandbox.path(`lib/${name}`), 0, 0);
  delete sandbox.env.NODE_OPTIONS;
  await (
    await start(sandbox)
  ).ended;
  expect(readdirSync(sandbox.path("lib")).sort()).toEqual([live, ".standard-mine.tmp", "a.rb"]);
});

async function inShell(sandbox, script) {
  const args = ["-c", script, "sh", process.execPath, await builtCommand()];
  return spawnSync("sh", args, { cwd: sandbox.root, env: sandbox.env, encoding: "utf8" });
}

test.skipIf(!existsSync("/dev/full"))("a full disk on standard output is one line", async () => {
  expect(await inShell(new Sandbox({ "a.rb": CLEAN }), '"$@" -f json > /dev/full')).toMatchObject({
    status: 2,
    stderr: "standard: Cannot write to standard output: no space left on device\n",
  });
});

test("standard output may be a file", async () => {
  const sandbox = new Sandbox({ "a.rb": CLEAN, "out.txt": "first\n" });
  await inShell(sandbox, '"$@" -L >> out.txt');
  expect(sandbox.read("out.txt")).toBe("first\na.rb\n");
});

test("a deleted working directory is one line", async () => {
  const script = 'mkdir gone && cd gone && rmdir ../gone && "$@"';
  expect(await inShell(new Sandbox(), script)).toMatchObject({
    status: 2,
    stderr: "standard: The working directory no longer exists.\n",
  });
});
