import {
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { defaultCacheRoot, prune } from "../../src/batch/cache-directory.js";
import { Content } from "../../src/batch/content.js";
import { CLEAN, filesWith, MESSY, Sandbox, teamRule } from "../cli/sandbox.js";

/** The command announces work only when something has to be parsed. */
async function parses(sandbox, line = "") {
  let didParse = false;
  await sandbox.run(line, { expectWork: () => (didParse = true) });
  return didParse;
}

const cacheOf = (sandbox) => join(sandbox.env.XDG_CACHE_HOME, "standard-ruby");

test("a second run parses nothing and says the same", async () => {
  const sandbox = new Sandbox({ "a.rb": MESSY, "lib/b.rb": CLEAN });
  const first = await sandbox.run("-f json");
  expect(await parses(sandbox)).toBe(false);
  expect(await sandbox.run("-f json")).toEqual(first);
});

test.each([
  ["its content", { "a.rb": "sleep 2\n" }],
  ["Prettier's config", { ".prettierrc": '{ "printWidth": 9 }' }],
  ["the todo file", { ".standard_todo.yml": "ignore:\n- a.rb: [Style]\n" }],
  ["the Ruby version", { ".ruby-version": "2.7" }],
  ["a module that a plugin imports", { "words.mjs": "// Edited" }],
  ["a file that a rule read", { "db/schema.rb": "# Edited\n" }],
])("a file is checked again after a change to %s", async (_, change) => {
  const sandbox = new Sandbox({
    "a.rb": "sleep 1\n",
    ".standard.yml": "plugins: [./rule.mjs]\n",
    "rule.mjs": `import "./words.mjs"; ${teamRule("sleep", 'files.read("db/schema.rb")')}`,
    "words.mjs": "",
  });
  await sandbox.run();
  expect(await parses(sandbox)).toBe(false);
  sandbox.write(change);
  expect(await parses(sandbox)).toBe(true);
});

test("a cached check does not keep --fix from fixing, then or later", async () => {
  const sandbox = new Sandbox();
  for (const line of ["", "--fix", "--fix"]) {
    sandbox.write({ "a.rb": MESSY });
    await sandbox.run(line);
    expect(sandbox.read("a.rb")).toBe(line ? CLEAN : MESSY);
  }
});

test("--cache false neither writes nor reads", async () => {
  const sandbox = new Sandbox({ "a.rb": CLEAN });
  await sandbox.run("--cache false");
  expect(existsSync(cacheOf(sandbox))).toBe(false);
  await sandbox.run();
  expect(await parses(sandbox, "--cache false")).toBe(true);
});

test.each([
  ["cut short", (text) => text.slice(0, -9)],
  ["altered", (text) => text.replace("Layout/Format", "Layout/Forged")],
])("a cache that was %s is not believed", async (_, damage) => {
  const sandbox = new Sandbox({ "a.rb": MESSY });
  await sandbox.run();
  const shard = join(cacheOf(sandbox), readdirSync(cacheOf(sandbox))[0]);
  writeFileSync(shard, damage(readFileSync(shard, "utf8")));
  expect(await sandbox.offenses()).toEqual(["a.rb Layout/Format"]);
});

test("a cache that cannot be written is no error", async () => {
  const result = await new Sandbox({ "a.rb": CLEAN }).run("--cache-root a.rb");
  expect(result).toEqual({ code: 0, stdout: "", stderr: "" });
});

test.each([
  [{ files: 2, bytes: 100 }, ["b", "c"]],
  [{ files: 9, bytes: 5 }, ["c"]],
  [{ files: 9, bytes: 8 }, ["b", "c"]],
])("pruning to %j keeps the newest", (bounds, left) => {
  const sandbox = new Sandbox({ a: "1234", b: "1234", c: "1234" });
  ["a", "b", "c"].forEach((name, time) => utimesSync(sandbox.path(name), time, time));
  prune(sandbox.root, bounds);
  expect(readdirSync(sandbox.root)).toEqual(left);
});

test("unless the environment names a place, the cache is in the home folder", () => {
  expect(defaultCacheRoot({})).toBe(join(homedir(), ".cache"));
});

test("the notices about the settings are cached too, so the rules need not be loaded", async () => {
  const sandbox = new Sandbox({
    ".standard.yml": "ignore:\n- a.rb: [Style/NilComparisn]\n",
    "a.rb": CLEAN,
  });
  const first = await sandbox.run();
  expect(first.stderr).toContain("Did you mean Style/NilComparison?");
  const optimiser = [];
  expect(await sandbox.run("", { setOptimiser: (isOn) => optimiser.push(isOn) })).toEqual(first);
  expect(optimiser).toEqual([false]);
  expect(await sandbox.run("--no-cache")).toEqual(first);
});

const shardsOf = (sandbox) =>
  readdirSync(cacheOf(sandbox)).map((name) => join(cacheOf(sandbox), name));
const sizeOfCache = (sandbox) =>
  shardsOf(sandbox).reduce((sum, file) => sum + statSync(file).size, 0);

test("a long line is stored once, however many offenses it has", async () => {
  const table = `p(${"user == nil, ".repeat(1000)}"${"x".repeat(50_000)}")\n`;
  const sandbox = new Sandbox({ "a.rb": table });
  const first = await sandbox.run("-f clang");
  expect(first.stdout.match(/NilComparison/g)).toHaveLength(1000);
  expect(sizeOfCache(sandbox)).toBeLessThan(600_000);
  expect(await sandbox.run("-f clang")).toEqual(first);
});

test("the last four results for a path are kept", async () => {
  const sandbox = new Sandbox();
  const parsed = [];
  for (const version of [1, 2, 3, 4, 1, 5, 1, 3, 2]) {
    sandbox.write({ "a.rb": `sleep ${version}\n` });
    if (await parses(sandbox)) parsed.push(version);
  }
  expect(parsed).toEqual([1, 2, 3, 4, 5, 2]);
});

test("going back to earlier settings, or an earlier schema, checks nothing again", async () => {
  const branch = (text, width) => ({
    "db/schema.rb": text,
    ".prettierrc": `{ "printWidth": ${width} }`,
  });
  const sandbox = new Sandbox({
    "a.rb": "sleep(1)\n",
    ".standard.yml": "plugins: [./rule.mjs]\n",
    "rule.mjs": teamRule("sleep", 'report(call, files.read("db/schema.rb"))'),
  });
  const branches = [branch("# One\n", 80), branch("# Two\n", 80), branch("# Two\n", 4)];
  const reports = [];
  for (const files of branches) {
    sandbox.write(files);
    reports.push(await sandbox.run());
  }
  expect(new Set(reports.map(({ stdout }) => stdout)).size).toBe(3);
  for (const [index, files] of branches.entries()) {
    sandbox.write(files);
    expect(await sandbox.run("", { expectWork: () => expect.unreachable() })).toEqual(
      reports[index],
    );
  }
});

test.each([
  ["moved", renameSync, 1],
  ["copied", (from, to) => cpSync(from, to, { recursive: true }), 2],
])("a checkout that is %s finds its results", async (_, carry, copies) => {
  const sandbox = new Sandbox({
    ...filesWith(MESSY, "a.rb", "b.rb", "lib/c.rb"),
    ".standard.yml": "plugins: [./rule.mjs]\n",
    "rule.mjs": teamRule("puts"),
  });
  const first = await sandbox.run();
  const { length } = shardsOf(sandbox);
  carry(sandbox.root, (sandbox.root = join(sandbox.home, "elsewhere")));
  expect(await parses(sandbox)).toBe(false);
  expect(await sandbox.run()).toEqual(first);
  expect(shardsOf(sandbox)).toHaveLength(length * copies);
});

/** From now on, every file has long been at rest. */
function letTimePass() {
  const clock = vi.spyOn(Date, "now").mockReturnValue(Date.now() + 3_600_000);
  onTestFinished(() => clock.mockRestore());
}

test("a file that is untouched is not read", async () => {
  const sandbox = new Sandbox({ "a.rb": MESSY });
  letTimePass();
  const first = await sandbox.run();
  const reads = vi.spyOn(Content.prototype, "digest", "get");
  onTestFinished(() => reads.mockRestore());
  expect(await sandbox.run()).toEqual(first);
  expect(reads).not.toHaveBeenCalled();
});

test("an edit that keeps the size and sets the time back is seen", async () => {
  const sandbox = new Sandbox({ "a.rb": 'puts "hi"\n' });
  const file = sandbox.path("a.rb");
  letTimePass();
  utimesSync(file, 1000, 1000);
  expect(await sandbox.offenses()).toEqual([]);
  for (const { ctimeMs } = statSync(file); statSync(file).ctimeMs === ctimeMs;) {
    sandbox.write({ "a.rb": "puts 'hi'\n" });
    utimesSync(file, 1000, 1000);
  }
  expect(await sandbox.offenses()).toEqual(["a.rb Layout/Format"]);
});

test("a file that could still change within the same tick has no stamp", () => {
  const file = new Sandbox({ "a.rb": CLEAN }).path("a.rb");
  const { ctimeMs } = statSync(file);
  const clock = vi.spyOn(Date, "now");
  onTestFinished(() => clock.mockRestore());
  const hasStamp = (age) => clock.mockReturnValue(ctimeMs + age) && !!new Content(file).stamp;
  expect([-5000, 0, 50, 5000].map(hasStamp)).toEqual([false, false, false, true]);
});

test("a crowded shard forgets the files that are gone, and no others", async () => {
  const names = Array.from({ length: 510 }, (_, index) => `${index}.rb`);
  const sandbox = new Sandbox(filesWith("", ...names));
  await sandbox.run();
  rmSync(sandbox.path("1.rb"));
  sandbox.write({ "0.rb": CLEAN });
  await sandbox.run("0.rb");
  expect(await parses(sandbox)).toBe(false);
  sandbox.write({ "1.rb": "" });
  expect(await parses(sandbox)).toBe(true);
});

test("each run that writes holds the cache to its bound", async () => {
  const sandbox = new Sandbox({ "a.rb": CLEAN, "../cache/standard-ruby/old": "" });
  const old = join(cacheOf(sandbox), "old");
  truncateSync(old, 200_000_000);
  utimesSync(old, 0, 0);
  await sandbox.run();
  expect([existsSync(old), await parses(sandbox)]).toEqual([false, false]);
});

test("long settings are read anew when they change, and their notices are repeated", async () => {
  const settings = (name) => `# ${"padding ".repeat(300)}\nunheard_of: 1\nignore: [${name}]\n`;
  const sandbox = new Sandbox({
    ...filesWith(MESSY, "a.rb", "b.rb"),
    ".standard.yml": settings("a.rb"),
  });
  const first = await sandbox.run();
  expect(first.stderr).toContain("unheard_of");
  expect(await sandbox.run()).toEqual(first);
  sandbox.write({ ".standard.yml": settings("b.rb") });
  expect(await sandbox.offenses()).toEqual(["a.rb Layout/Format"]);
});

test("what .editorconfig says is kept until it changes", async () => {
  const width = (value) => ({ ".editorconfig": `[*]\nmax_line_length = ${value}\n` });
  const sandbox = new Sandbox({ "a.rb": `p(${"1234, ".repeat(20)}1)\n`, ...width("off") });
  expect([await sandbox.offenses(), await sandbox.offenses()]).toEqual([[], []]);
  sandbox.write(width(100));
  expect(await sandbox.offenses()).toEqual(["a.rb Layout/Format"]);
});
