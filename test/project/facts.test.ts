import { describe, expect, test } from "vitest";
import { lint } from "../../src/index.js";
import { lockfileText } from "../../src/lint/testing/lockfile.js";
import { Sandbox } from "../cli/sandbox.js";

const rule = (fields, handler = 'report(call, "Do not.")') => `export default {
  name: "Team/Banned", tier: "gate", why: "We agreed.", bad: "legacy", good: "other", ${fields}
  calls: { legacy(call, { report, project }) { ${handler}; } },
};`;

const project = (source, files = {}) =>
  Sandbox.repository({
    "a.rb": "legacy\n",
    ".standard.yml": "plugins: [./rule.mjs]\n",
    "rule.mjs": source,
    ...files,
  });

const NEW_RAILS = rule('requires: { railties: ">= 7.2" },');
const lock = (railties, others) => ({ "Gemfile.lock": lockfileText({ railties, ...others }) });

async function parses(sandbox) {
  let didParse = false;
  await sandbox.run("", { expectWork: () => (didParse = true) });
  return didParse;
}

describe("requires", () => {
  test.each([
    ["7.10.0", null, true],
    ["7.1.0", null, false],
    [null, null, false],
    [null, "7.2", true],
    [null, "7.1", false],
    ["8.0.0", "7.1", false],
    ["7.1.0", "8.0", false],
    ["8.0.0", "7.10", true],
  ])(
    "with Rails %s locked and %s as the target, the rule runs: %s",
    async (locked, target, runs) => {
      const plugin = target ? `, standard-rails: { target_rails_version: ${target} }` : "";
      const sandbox = project(NEW_RAILS, {
        ...(locked && lock(locked)),
        ".standard.yml": `plugins: [./rule.mjs${plugin}]\n`,
      });
      expect(await sandbox.offenses()).toEqual(runs ? ["a.rb Team/Banned"] : []);
    },
  );

  test("an engine goes by its own lockfile, else by one above it in the repository", async () => {
    const sandbox = project(NEW_RAILS, {
      ...lock("8.0.0"),
      ...{ "new/Gemfile": "", "new/b.rb": "legacy\n" },
      ...{ "old/gems.rb": "", "old/c.rb": "legacy\n" },
      "old/gems.locked": lockfileText({ railties: "6.1.0" }),
    });
    expect(await sandbox.offenses()).toEqual(["a.rb Team/Banned", "new/b.rb Team/Banned"]);
  });

  test("a lockfile outside the repository is not the project's", async () => {
    const sandbox = project(NEW_RAILS);
    sandbox.write({ "../Gemfile.lock": lockfileText({ railties: "8.0.0" }) });
    expect(await sandbox.offenses()).toEqual([]);
  });

  test.each(['{ railties: "new" }', "{ railties: 7 }", '"railties"'])(
    "%s is refused",
    async (text) => {
      const { code, stderr } = await project(rule(`requires: ${text},`)).run();
      expect(code).toBe(2);
      expect(stderr).toContain("`requires` must give a requirement for each gem");
    },
  );
});

describe("the cache", () => {
  test("keeps a result while the lockfile gives the same answers", async () => {
    const sandbox = project(NEW_RAILS, lock("7.2.0"));
    await sandbox.run();
    sandbox.write(lock("8.0.1", { puma: "6.0.0" }));
    expect(await parses(sandbox)).toBe(false);
    sandbox.write(lock("7.1.0"));
    expect(await sandbox.offenses()).toEqual([]);
  });

  test("follows a version that a rule asked for", async () => {
    const source = rule("", 'report(call, `Has ${project.gemVersion("railties")}.`)');
    const sandbox = project(source);
    expect((await sandbox.run()).stdout).toContain("Has null.");
    sandbox.write(lock("7.2.1"));
    expect((await sandbox.run()).stdout).toContain("Has 7.2.1.");
  });

  test("an analysis runs once, and each file that used it depends on what it read", async () => {
    const source = `let runs = 0;
      const motto = (files) => \`\${files.read("motto.txt")} \${++runs}\`;
      ${rule("", "report(call, project.analyze(motto))")}`;
    const sandbox = project(source, { "b.rb": "legacy\n", "motto.txt": "Old" });
    const messages = async () => (await sandbox.run("-f emacs")).stdout.match(/(Old|New) \d/g);
    expect(await messages()).toEqual(["Old 1", "Old 1"]);
    sandbox.write({ "motto.txt": "New" });
    expect(await messages()).toEqual(["New 2", "New 2"]);
  });
});

describe("--changed", () => {
  const RAILS = { ".standard.yml": "plugins: [standard-rails]\n" };

  test.each([
    ["a minor upgrade, with the Rails rules", RAILS, lock("7.2.0"), ["a.rb"]],
    ["a patch release, with the Rails rules", RAILS, lock("7.1.5", { puma: "6.0.0" }), []],
    ["an upgrade, without them", { ".standard.yml": "" }, lock("8.0.0"), []],
    ["a gem that a team's rule names", {}, lock("7.1.5"), ["a.rb"]],
    ["a gem that it does not name", {}, lock("7.1.0", { puma: "6.0.0" }), []],
    [
      "another target",
      RAILS,
      { ".standard.yml": "plugins: [standard-rails: { target_rails_version: 7.0 }]\n" },
      ["a.rb"],
    ],
  ])("after %s", async (_, files, change, expected) => {
    const sandbox = project(NEW_RAILS, { ...lock("7.1.0"), ...files });
    sandbox.write(change);
    expect(await sandbox.targets("--changed")).toEqual(expected);
  });
});

test("`lint` reads the lockfile through `files`", async () => {
  const rules = [
    {
      ...{ name: "Team/Banned", tier: "gate", why: "We agreed.", bad: "legacy", good: "other" },
      requires: { rack: "~> 3.1" },
      calls: { legacy: (call, { report }) => report(call, "Do not.") },
    },
  ];
  const files = { read: (path) => (path === "gems.locked" ? lockfileText({ rack: "3.2" }) : null) };
  expect((await lint("legacy\n", { rules, files })).offenses).toHaveLength(1);
  expect((await lint("legacy\n", { rules })).offenses).toEqual([]);
});
