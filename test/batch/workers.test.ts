// The pool's threads, which only the built command can start.
import { availableParallelism } from "node:os";
import { describe, expect, test } from "vitest";
import { filesWith, Sandbox, teamRule } from "../cli/sandbox.js";
import { standard } from "../project/built.js";

const NAMES = ["a.rb", "b.rb", "c.rb", "d.rb"];

/** Runs a rule that does `action` and then reports, on enough Ruby for two threads. */
async function runWith(action, head = "") {
  const sandbox = new Sandbox({
    ...filesWith(`debugger\n__END__\n${"padding\n".repeat(17_000)}`, ...NAMES),
    ".standard.yml": "plugins: [./rule.mjs]\n",
    "rule.mjs": `import { appendFileSync, existsSync, readFileSync } from "node:fs";
      import { isMainThread } from "node:worker_threads";
      const log = (line) => appendFileSync("log", line + "\\n");
      const count = (line) => (existsSync("log") ? readFileSync("log", "utf8").split(line).length - 1 : 0);
      const waitFor = (line, times = 1) => { while (count(line) < times); };
      ${head}
      ${teamRule("debugger", `${action}; report(call, "Do not.")`)}`,
  });
  const { code, stdout } = await standard(sandbox, "--no-cache --only Team --format files");
  expect([code, stdout.match(/\w\.rb/g)]).toEqual([1, NAMES]);
  return sandbox.read("log").trim().split("\n").sort();
}

describe.skipIf(availableParallelism() < 2)("with two threads", () => {
  test("each file is checked once, and a slow worker is waited for", async () => {
    const log = await runWith(`
      if (isMainThread) { waitFor("worker"); log("main"); }
      else { log("worker"); waitFor("main", 3); Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200); }`);
    expect(log).toEqual(["main", "main", "main", "worker"]);
  });

  test("the file that a worker died on is checked by the main thread", async () => {
    const log = await runWith(`
      if (isMainThread) { waitFor("worker"); log("main"); }
      else { log("worker"); process.exit(1); }`);
    expect(log).toEqual(["main", "main", "main", "main", "worker"]);
  });

  test("a worker that throws costs no file", async () => {
    const head = 'if (!isMainThread) { log("worker"); throw new Error("Not here."); }';
    expect(await runWith('waitFor("worker")', head)).toEqual(["worker"]);
  });

  test("a worker that is left with nothing to do is ended", async () => {
    const head = 'if (!isMainThread) { log("worker"); setInterval(() => {}, 1000); }';
    expect(await runWith('waitFor("worker")', head)).toEqual(["worker"]);
  });
});
