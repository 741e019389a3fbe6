import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { FIXABLE, MESSY, Sandbox, UNFIXABLE } from "./sandbox.js";

const HOOK = ".git/hooks/pre-commit";
const LONG_LINE = `puts ${Array(6).fill('"some argument"').join(", ")}\n`;

/** As the gem starts the command. With a null `gemfile`, that is without Bundler. */
function gemProject(files, gemfile = "Gemfile") {
  const sandbox = Sandbox.repository({ Gemfile: "", ...files });
  sandbox.env.STANDARD_GEM = "1";
  if (gemfile) sandbox.env.STANDARD_GEMFILE = sandbox.path(gemfile);
  return sandbox;
}

const LOCKED = { "Gemfile.lock": "GEM\n  specs:\n    standard-prettier (0.1.0-x86_64-linux)\n" };

test.each([
  ["bundle exec standard-ruby", "Gemfile", {}],
  ["env BUNDLE_GEMFILE=tools/Gemfile bundle exec standard-ruby", "tools/Gemfile", {}],
  ["bundle exec standard-ruby", null, LOCKED],
  ["standard-ruby", null, {}],
])("the hook runs `%s` under the Gemfile %s", async (runner, gemfile, files) => {
  const sandbox = gemProject({ "a.rb": MESSY + UNFIXABLE, ...files }, gemfile);
  const { stdout } = await sandbox.run("--init");
  expect(sandbox.read(HOOK).split("\n").slice(2)).toEqual([`exec ${runner} --staged --fix`, ""]);
  for (const flag of ["--fix", "--generate-todo"]) {
    expect(stdout).toContain(`     ${runner.replace("-ruby", "")} ${flag}\n`);
  }
  expect(stdout).not.toMatch(/npx|node|not installed/);
  expect(existsSync(sandbox.path(".prettierrc.json"))).toBe(false);
  expect((await sandbox.run("--init")).stdout).toContain("runs standard already");
});

test("a hook that called Node is rewritten for the gem", async () => {
  const sandbox = Sandbox.repository({ Gemfile: "", ...LOCKED });
  await sandbox.run("--init");
  sandbox.env.STANDARD_GEM = "1";
  await sandbox.run("--init");
  expect(sandbox.read(HOOK)).not.toContain("node");
});

test("an imported width goes into a Prettier config that names no plugin", async () => {
  const sandbox = gemProject({ ".streerc": "--print-width=100\n" });
  await sandbox.run("--init");
  expect(JSON.parse(sandbox.read(".prettierrc.json"))).toEqual({
    overrides: [{ files: expect.any(Array), options: { printWidth: 100 } }],
  });
});

test("a width for all languages stands only if the Ruby has it already", async () => {
  const config = '{ "printWidth": 120 }\n';
  const configAfterInit = async (ruby) => {
    const sandbox = gemProject({ ".prettierrc.json": config, "a.rb": ruby });
    await sandbox.run("--init");
    return sandbox.read(".prettierrc.json");
  };
  expect(await configAfterInit(LONG_LINE)).toBe(config);
  expect(await configAfterInit(MESSY)).toMatch(/"printWidth": ?80/);
});

test("Standard's gem is a conflict, and the tasks that ours provides too are none", async () => {
  const Gemfile = 'gem "standard"\ngem "standard-prettier"\n';
  const { stdout } = await gemProject({ Gemfile, Rakefile: 'require "standard/rake"\n' }).run(
    "--init",
  );
  expect(stdout.match(/^ {2}\w+file:.*/gm)).toEqual(['  Gemfile:1: gem "standard"']);
});

test.each(["", "-f progress", "--explain Style", "--only Zz/Zz", "--zzz"])(
  "each hint of `standard %s` goes through Bundler",
  async (line) => {
    const sandbox = gemProject({ "a.rb": FIXABLE + UNFIXABLE, ".rubocop.yml": "" });
    const { stdout, stderr } = await sandbox.run(line);
    expect(stdout + stderr).toContain("`bundle exec standard --");
    expect(stdout + stderr).not.toContain("`standard --");
  },
);
