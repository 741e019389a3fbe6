import { existsSync, readdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { defaultCacheRoot, prune } from "../../src/batch/cache-directory.js";
import { CLEAN, MESSY, Sandbox, teamRule } from "../cli/sandbox.js";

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
