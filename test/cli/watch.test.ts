import { spawn } from "node:child_process";
import { once } from "node:events";
import { rmSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { PATIENCE, standard } from "../project/built.js";
import { builtCommand } from "./built.js";
import { CLEAN, MESSY, Sandbox, teamRule, UNFIXABLE } from "./sandbox.js";

async function watching(sandbox, args = [], cwd = ".") {
  const options = { cwd: sandbox.path(cwd), env: sandbox.env };
  const child = spawn(process.execPath, [await builtCommand(), "--watch", ...args], options);
  onTestFinished(() => void child.kill("SIGKILL"));
  let seen = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (more) => (seen += more));
  return {
    ended: once(child, "close").then(([code]) => ({ code, seen })),
    /** Makes a change, and waits for the end of a check that prints `text`. */
    async after(change, text) {
      seen = "";
      if (typeof change === "function") change();
      else sandbox.write(change);
      await vi.waitFor(
        () => expect(seen.split(text).slice(1).join(text)).toContain("Watching"),
        PATIENCE,
      );
      return seen;
    },
  };
}

test("it follows saves, new directories and settings, and gives the time", async () => {
  const { after } = await watching(new Sandbox({ "a.rb": CLEAN }));
  expect(await after({}, "No offenses")).toMatch(/^standard: Checked at \d\d:\d\d:\d\d\. No /);
  await after({ "a.rb": MESSY }, "a.rb:1:");
  await after({ "lib/b.rb": UNFIXABLE }, "lib/b.rb:1:");
  await after({ ".standard.yml": "ignore: [\n" }, "Invalid YAML");
  await after({ ".standard.yml": "ignore: [a.rb, lib]\n" }, "No offenses");
});

test("it clears a terminal before each check", async () => {
  const sandbox = new Sandbox({ "a.rb": CLEAN, "tty.cjs": "process.stdout.isTTY = true;" });
  sandbox.env.NODE_OPTIONS = "--require ./tty.cjs";
  const { after } = await watching(sandbox);
  await after({}, "\x1b[2J");
  await after({ "a.rb": MESSY }, "\x1b[2J");
});

test("it leaves the list of its fixes on the screen", async () => {
  const sandbox = new Sandbox({ "a.rb": MESSY, "tty.cjs": "process.stdout.isTTY = true;" });
  sandbox.env.NODE_OPTIONS = "--require ./tty.cjs";
  const { after } = await watching(sandbox, ["--fix"]);
  const seen = await after({}, "Watching");
  expect(seen.split("Watching").slice(0, 2).join().split("\x1b[2J")).toHaveLength(2);
});

test("--fix fixes every edit where there is no repository", async () => {
  const sandbox = new Sandbox({ "a.rb": CLEAN });
  const { after } = await watching(sandbox, ["--fix"]);
  await after({}, "No offenses");
  sandbox.write({ "a.rb": MESSY + MESSY });
  await vi.waitFor(() => expect(sandbox.read("a.rb")).toBe(CLEAN + CLEAN), PATIENCE);
});

test.each([
  ["mjs", "export default", 'import banned from "../.lists/banned.mjs";'],
  ["cjs", "module.exports =", 'const banned = require("../.lists/banned.cjs");'],
])("it reloads what a .%s rule imports, and caches no old result", async (end, exports, head) => {
  const rule = teamRule("bar", 'if (banned === "bar") report(call, "Do not.")');
  const list = `.lists/banned.${end}`;
  const sandbox = new Sandbox({
    "a.rb": "bar(1)\n",
    ".standard.yml": `plugins: [./lint/rule.${end}]\n`,
    [`lint/rule.${end}`]: head + rule.replace("export default", exports),
    [list]: `${exports} "foo";`,
  });
  const { after } = await watching(sandbox);
  await after({}, "No offenses");
  await after({ [list]: `${exports} "bar";` }, "Team/Banned");
  expect((await standard(sandbox)).code).toBe(1);
  await after({ [list]: `${exports} (;` }, `rule.${end}: `);
  await after({ [list]: `${exports} "baz";` }, "No offenses");
});

test("it reloads a JavaScript config with its imports", async () => {
  const config = 'import printWidth from "./width.mjs"; export default { printWidth };';
  const { after } = await watching(
    new Sandbox({
      "a.rb": "deliver(first_argument, second_argument)\n",
      "prettier.config.mjs": config,
      "width.mjs": "export default 80;",
    }),
  );
  await after({}, "No offenses");
  await after({ "width.mjs": "export default 20;" }, "Layout/Format");
  await after({ "prettier.config.mjs": "export default {};" }, "No offenses");
});

test("it follows a file that a rule reads", async () => {
  const { after } = await watching(
    new Sandbox({
      "a.rb": "bar(1)\n",
      ".standard.yml": "plugins: [./rule.mjs]\n",
      "rule.mjs": teamRule("bar", 'if (files.read("tmp/ban.txt")) report(call, "Do not.")'),
    }),
  );
  await after({}, "No offenses");
  await after({ "tmp/ban.txt": "yes" }, "Team/Banned");
});

test("it sees a named file come back, with its folder", async () => {
  const sandbox = new Sandbox({ "lib/deep/a.txt": CLEAN });
  const { after } = await watching(sandbox, ["lib/deep/a.txt"]);
  await after({}, "No offenses");
  await after(() => rmSync(sandbox.path("lib"), { recursive: true }), "no such file");
  await after({ "lib/deep/a.txt": MESSY }, "a.txt:1:");
});

test("--fix leaves alone what a checkout brings, until it is edited", async () => {
  const sandbox = Sandbox.repository({ "a.rb": CLEAN });
  sandbox.git("switch", "--create", "old");
  sandbox.write({ "a.rb": MESSY, "b.rb": MESSY });
  sandbox.git("add", ".");
  sandbox.git("commit", "--message=Old");
  sandbox.git("switch", "main");
  const { after } = await watching(sandbox, ["--fix"]);
  await after({}, "No offenses");
  await after(() => sandbox.git("switch", "old"), "b.rb:1:");
  expect(sandbox.git("status", "--porcelain")).toBe("");

  sandbox.write({ "b.rb": MESSY + MESSY, "new.rb": MESSY });
  const texts = () => ["a.rb", "b.rb", "new.rb"].map((name) => sandbox.read(name));
  await vi.waitFor(() => expect(texts()).toEqual([MESSY, CLEAN + CLEAN, CLEAN]), PATIENCE);

  await after({ ".git/index.lock": "", "late.rb": MESSY }, "Git is at work");
  expect(sandbox.read("late.rb")).toBe(MESSY);
});

test("it ends when its working directory is deleted", async () => {
  const sandbox = new Sandbox({ "lib/a.rb": CLEAN });
  const { after, ended } = await watching(sandbox, [], "lib");
  await after({}, "No offenses");
  rmSync(sandbox.path("lib"), { recursive: true });
  const { code, seen } = await ended;
  expect(code).toBe(2);
  expect(seen).toMatch(/standard: The working directory no longer exists.\n$/);
});
