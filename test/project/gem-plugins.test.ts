import { expect, test } from "vitest";
import { allRules } from "../../src/check/catalogue.js";
import { lint } from "../../src/index.js";
import { lockfileText } from "../../src/lint/testing/lockfile.js";
import { GEM_PLUGINS } from "../../src/project/gem-plugins.js";
import { CLEAN, filesWith, Sandbox } from "../cli/sandbox.js";

const MIGRATION = `class DropBio < ActiveRecord::Migration[7.2]
  def change
    remove_column :users, :bio
  end
end
`;

const OFFENDERS = {
  "standard-rails": ["db/migrate/1_drop_bio.rb", MIGRATION, "Rails/ReversibleMigration"],
  "rubocop-thread_safety": ["a.rb", "Thread.new { work }\n", "ThreadSafety/NewThread"],
  betterlint: ["a.rb", "Timeout.timeout(1) { work }\n", "Betterment/Timeout"],
};

test.each(Object.entries(OFFENDERS))("%s moves its advice into the gate", async (gem, offender) => {
  const [path, code, name] = offender;
  const sandbox = new Sandbox({ [path]: code });
  expect(await sandbox.run()).toMatchObject({ code: 0, stderr: "" });
  sandbox.write({
    ".standard.yml": `plugins: [${gem}]\n`,
    "Gemfile.lock": lockfileText({ railties: "7.2.0" }),
  });
  expect(await sandbox.run()).toEqual({
    code: 1,
    stdout: expect.stringContaining(name),
    stderr: "",
  });
  expect((await sandbox.run("--list-rules")).stdout).toMatch(new RegExp(`${name} +gate`));
  expect((await sandbox.run(`--explain ${name}`)).stdout).toContain("Tier: gate");
  const { offenses } = await lint(code, { path, plugins: [gem] });
  expect(offenses).toMatchObject([{ rule: name, tier: "gate", severity: "convention" }]);
});

test("a plugin holds in the packages that extend its file, and in no other", async () => {
  const [path, code] = OFFENDERS["standard-rails"];
  const sandbox = new Sandbox({
    "rails.yml": "plugins: [standard-rails]\n",
    "web/.standard.yml": "extends: ../rails.yml\n",
    "other/Gemfile": "",
    ...filesWith(code, `web/${path}`, `other/${path}`),
  });
  expect((await sandbox.run("web")).code).toBe(1);
  expect((await sandbox.run("other")).code).toBe(0);
});

test("a plugin with `enabled: false` is off", async () => {
  const [path, code] = OFFENDERS["standard-rails"];
  const settings = "plugins:\n- standard-rails:\n    enabled: false\n";
  const sandbox = new Sandbox({ [path]: code, ".standard.yml": settings });
  expect(await sandbox.run()).toMatchObject({ code: 0, stderr: "" });
});

test("standard-rails adds to the ignored folders, even without the defaults", async () => {
  const names = ["a.rb", "log/a.rb", "public/a.rb", "storage/a.rb"];
  const sandbox = new Sandbox(filesWith(CLEAN, ...names));
  expect(await sandbox.targets()).toEqual(names);
  sandbox.write({ ".standard.yml": "default_ignores: false\nplugins: [standard-rails]\n" });
  expect(await sandbox.targets()).toEqual(["a.rb"]);
  const { stdout } = await sandbox.run("--show-config public/a.rb");
  expect(stdout).toContain("standard-rails ignores public/**/*");
});

test("another gem gets a notice, but not from a hook", async () => {
  const settings = "plugins: [standard-custom, standard-performance, standard-sorbet]\n";
  const sandbox = Sandbox.repository({ ".standard.yml": settings });
  sandbox.write({ "a.rb": CLEAN });
  sandbox.git("add", "a.rb");
  expect((await sandbox.run()).stderr).toContain("do not run here: standard-sorbet.");
  expect((await sandbox.run("--staged")).stderr).toBe("");
  expect((await sandbox.run("--force-exclusion a.rb")).stderr).toBe("");
});

test("a target that is no version gets a notice, and the settings still open", async () => {
  const settings = "plugins:\n- standard-rails:\n    target_rails_version: edge\n";
  const { code, stderr } = await new Sandbox({ "a.rb": CLEAN, ".standard.yml": settings }).run();
  expect(code).toBe(0);
  expect(stderr).toContain(".standard.yml:3: `target_rails_version` has no effect.");
});

test("--show-config gives the version of Rails and its source, or what its lack means", async () => {
  const settings = "plugins:\n- standard-rails:\n    target_rails_version: 7.10\n";
  const sandbox = new Sandbox({ "a.rb": CLEAN, ".standard.yml": settings });
  const { stdout } = await sandbox.run("--show-config a.rb");
  expect(stdout).toMatch(/target_rails_version +7\.10 \(\.standard\.yml:1\)/);
  sandbox.write({ ".standard.yml": "plugins: [standard-rails]\n" });
  expect((await sandbox.run("--show-config a.rb")).stdout).toMatch(/Rails version +unknown/);
  sandbox.write({ "Gemfile.lock": lockfileText({ railties: "7.1.3" }) });
  expect((await sandbox.run("--show-config a.rb")).stdout).toMatch(/Rails version +7\.1\.3/);
});

test("each rule's plugin is known, and lists the gems that the rule requires", () => {
  for (const { name, plugin, requires = {} } of allRules().filter((rule) => rule.plugin)) {
    const { dependsOn = [] } = GEM_PLUGINS[plugin];
    expect(dependsOn, name).toEqual(expect.arrayContaining(Object.keys(requires)));
  }
});

test.each([
  ["no version of Rails", "standard-rails", {}, "", true],
  ["no version of Rails, in a hook", "standard-rails", {}, "--force-exclusion", false],
  ["a lockfile without Rails", "standard-rails", { rack: "3.1.0" }, "", true],
  ["a locked Rails", "standard-rails", { railties: "7.2.0" }, "", false],
  ["a target", "standard-rails: { target_rails_version: 7.2 }", {}, "", false],
])(
  "the notice of rules that need a version of Rails, with %s",
  async (_, plugin, gems, flag, isTold) => {
    const sandbox = Sandbox.repository({
      "a.rb": "puts 1\n",
      ".standard.yml": `plugins: [${plugin}]\n`,
      ...(Object.keys(gems).length > 0 && { "Gemfile.lock": lockfileText(gems) }),
    });
    const { code, stderr } = await sandbox.run(flag);
    expect(code).toBe(0);
    expect(stderr.startsWith("standard: Gemfile.lock: No version of Rails is locked")).toBe(isTold);
  },
);
