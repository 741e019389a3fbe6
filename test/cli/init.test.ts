import { execFileSync } from "node:child_process";
import { chmodSync, existsSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { describe, expect, test } from "vitest";
import { standard } from "../project/built.js";
import { builtCommand } from "./built.js";
import { CLEAN, MESSY, Sandbox, UNFIXABLE } from "./sandbox.js";

const NAME = "prettier-plugin-standard-ruby";
const INSTALLED = { [`node_modules/${NAME}/index.js`]: "" };

async function runBuiltInit(sandbox, directory) {
  const options = { cwd: sandbox.path(directory), env: sandbox.env };
  execFileSync(process.execPath, [await builtCommand(), "--init"], options);
}

describe("Prettier's config", () => {
  test.each([
    [".prettierrc", "", `plugins:\n  - ${NAME}\n`],
    [".prettierrc.json", "{}\n", `{"plugins": ["${NAME}"]}\n`],
    [
      ".prettierrc",
      '{\n\t"semi": false\n}\n',
      `{\n\t"semi": false,\n\t"plugins": ["${NAME}"]\n}\n`,
    ],
    [".prettierrc.json", '{ "plugins": ["other"] }', `{ "plugins": ["other", "${NAME}"] }`],
    [
      ".prettierrc.yml",
      "# Ours\nsemi: false # why\n",
      `# Ours\nsemi: false # why\nplugins:\n  - ${NAME}\n`,
    ],
    [
      ".prettierrc",
      "plugins:\n  - other\nsemi: false\n",
      `plugins:\n  - other\n  - ${NAME}\nsemi: false\n`,
    ],
    [
      "package.json",
      `{ "devDependencies": { "${NAME}": "*" }, "prettier": { "semi": false } }`,
      `{ "devDependencies": { "${NAME}": "*" }, "prettier": { "semi": false, "plugins": ["${NAME}"] } }`,
    ],
  ])("%s gets the plugin once: %j", async (name, before, after) => {
    const sandbox = new Sandbox({ ...INSTALLED, [name]: before });
    expect((await sandbox.run("--init")).stdout).toContain(`Added the plugin to ${name}.`);
    expect((await sandbox.run("--init")).stdout).toContain(`${name} names the plugin already.`);
    expect(sandbox.read(name)).toBe(after);
  });

  test.each([
    ["prettier.config.js", "export default { semi: false };\n"],
    [".prettierrc.json5", "{\n  // Ours\n  semi: false,\n}\n"],
    ["package.json", '{ "prettier": "@acme/prettier-config" }'],
  ])("%s is left to its owner", async (name, text) => {
    const sandbox = new Sandbox({ ...INSTALLED, [name]: text });
    expect((await sandbox.run("--init")).stdout).toContain(`${name} was left alone. Add "${NAME}"`);
    expect(sandbox.read(name)).toBe(text);
  });
});

test("a hook that exists is left alone", async () => {
  const sandbox = Sandbox.repository();
  sandbox.write({ ".git/hooks/pre-commit": "#!/bin/sh\nmake check\n" });
  expect((await sandbox.run("--init")).stdout).toContain("exists and was left alone");
  expect(sandbox.read(".git/hooks/pre-commit")).toBe("#!/bin/sh\nmake check\n");
});

test("no hook goes where other repositories would run it", async () => {
  const sandbox = Sandbox.repository();
  sandbox.git("config", "core.hooksPath", sandbox.path("../hooks"));
  expect((await sandbox.run("--init")).stdout).toContain("No hook was installed");
  expect(existsSync(sandbox.path("../hooks"))).toBe(false);
});

test("node_modules is ignored once", async () => {
  const sandbox = Sandbox.repository({ ".gitignore": "/log" });
  sandbox.write(INSTALLED);
  await sandbox.run("--init");
  await sandbox.run("--init");
  expect(sandbox.read(".gitignore")).toBe("/log\n/node_modules\n");
});

test("the hook of a project in a subdirectory works in a linked working tree", async () => {
  const sandbox = Sandbox.repository({ "api/a.rb": CLEAN, "other/a.rb": CLEAN });
  await runBuiltInit(sandbox, "api");
  sandbox.git("worktree", "add", "../linked");
  sandbox.write({ "../linked/api/a.rb": CLEAN + MESSY, "../linked/other/a.rb": MESSY });
  sandbox.git("-C", "../linked", "commit", "--all", "--message=Edit");
  expect(sandbox.git("-C", "../linked", "status", "--short")).toBe("");
  expect(sandbox.read("../linked/api/a.rb")).toBe(CLEAN + CLEAN);
  expect(sandbox.read("../linked/other/a.rb")).toBe(MESSY);
});

describe("in a repository with no package.json", () => {
  async function initialized() {
    const sandbox = Sandbox.repository({ Gemfile: 'gem "rails"\n', "app/models/user.rb": CLEAN });
    await runBuiltInit(sandbox, ".");
    return sandbox;
  }

  test("Prettier formats Ruby", async () => {
    const filepath = (await initialized()).path("app/models/user.rb");
    expect(await format(MESSY, { ...(await resolveConfig(filepath)), filepath })).toBe(CLEAN);
  });

  test("the hook fixes what is committed, and only that", async () => {
    const sandbox = await initialized();
    const rest = "one\ntwo\nthree\n";
    sandbox.write({ "app/my model.rb": MESSY + rest });
    sandbox.git("add", "app");
    sandbox.write({ "app/my model.rb": `${MESSY}${rest}later   1\n` });
    sandbox.git("commit", "--message=Add");
    expect(sandbox.git("show", "HEAD:app/my model.rb")).toBe(CLEAN + rest);
    expect(sandbox.read("app/my model.rb")).toBe(`${CLEAN}${rest}later   1\n`);
  });

  test.each(["--all", "app/models/user.rb"])(
    "`git commit %s` leaves nothing behind",
    async (what) => {
      const sandbox = await initialized();
      sandbox.write({ "app/models/user.rb": CLEAN + MESSY });
      sandbox.git("commit", "--message=Edit", what);
      expect(sandbox.git("show", "HEAD:app/models/user.rb")).toBe(CLEAN + CLEAN);
      expect(sandbox.git("status", "--short", "app")).toBe("");
    },
  );

  test("the hook stops a commit that it cannot mend", async () => {
    const sandbox = await initialized();
    sandbox.write({ "app/models/user.rb": UNFIXABLE });
    expect(() => sandbox.git("commit", "--all", "--message=Edit")).toThrow("Lint/DuplicateHashKey");
  });
});

describe("the hook of a monorepo", () => {
  /** As version 0.1.0 wrote it. */
  const firstHook = (command) => `#!/bin/sh
# Written by \`standard --init\`. Skip it once with \`git commit --no-verify\`.
cd './api' 2>/dev/null || exit 0
if [ -x node_modules/.bin/standard-ruby ]; then
  exec node_modules/.bin/standard-ruby --staged --fix
fi
exec node '${command}' --staged --fix
`;
  const HOOK = ".git/hooks/pre-commit";
  const FILES = ["api/a.rb", "bob's jobs/a.rb", "web/a.rb", "other/a.rb"];

  async function monorepo(more = "") {
    const sandbox = Sandbox.repository(Object.fromEntries(FILES.map((name) => [name, ""])));
    sandbox.write({ [HOOK]: firstHook(await builtCommand()) + more });
    chmodSync(sandbox.path(HOOK), 0o755);
    return sandbox;
  }

  function commitAll(sandbox, content) {
    for (const name of FILES) sandbox.write({ [name]: content });
    sandbox.git("commit", "--all", "--message=Edit");
    return FILES.map((name) => sandbox.git("show", `HEAD:${name}`));
  }

  test("covers each package in which --init ran, once", async () => {
    const sandbox = await monorepo();
    for (const name of ["bob's jobs", "web"]) await runBuiltInit(sandbox, name);
    const hook = sandbox.read(HOOK);
    for (const name of ["api", "bob's jobs"]) await runBuiltInit(sandbox, name);
    expect(sandbox.read(HOOK)).toBe(hook);
    expect(commitAll(sandbox, MESSY)).toEqual([CLEAN, CLEAN, CLEAN, MESSY]);

    sandbox.write({ "api/a.rb": UNFIXABLE });
    expect(() => sandbox.git("commit", "--all", "--message=Edit")).toThrow("Lint/DuplicateHashKey");
  });

  test("covers everything once --init ran at the top", async () => {
    const sandbox = await monorepo();
    await runBuiltInit(sandbox, ".");
    expect(commitAll(sandbox, MESSY)).toEqual([CLEAN, CLEAN, CLEAN, CLEAN]);
  });

  test("is left alone once someone has edited it", async () => {
    const sandbox = await monorepo("# Ours\n");
    const hook = sandbox.read(HOOK);
    expect((await standard(sandbox, "--init", "web")).stdout).toContain("run: (cd 'web' && node_");
    expect(sandbox.read(HOOK)).toBe(hook);
  });
});

test("a package's new settings build on those above it", async () => {
  const sandbox = Sandbox.repository({
    ".standard.yml": "ignore: [api/old.rb]\n",
    "api/.rubocop.yml": "AllCops:\n  Exclude: [older.rb]\n",
    ...{ "api/old.rb": MESSY, "api/older.rb": MESSY, "api/new.rb": MESSY },
  });
  await runBuiltInit(sandbox, "api");
  expect((await standard(sandbox, "-L", "api")).stdout).toBe("new.rb\n");
});

describe("what is left to do", () => {
  test("conflicts are named by file and line, and none is touched", async () => {
    const sandbox = Sandbox.repository({
      "bin/rubocop": "",
      Gemfile: '# gem "rubocop"\ngem "rails"\ngem "standard"\ngem "rubocop-rails"\n',
      "shop.gemspec":
        'spec.summary = "No rubocop"\nspec.add_development_dependency "syntax_tree"\n',
      "lib/tasks/lint.rake": "RuboCop::RakeTask.new\n",
      ".github/workflows/ci.yml": "- name: RuboCop\n  run: bin/rubocop\n",
      "lefthook.yml": "run: bundle exec standardrb\n",
    });
    const { stdout } = await standard(sandbox, "--init");
    expect(/These now conflict.*\n((?: {2}.*\n)+)/.exec(stdout)[1].trim().split("\n  ")).toEqual([
      "bin/rubocop",
      'Gemfile:3: gem "standard"',
      'Gemfile:4: gem "rubocop-rails"',
      'shop.gemspec:2: spec.add_development_dependency "syntax_tree"',
      "lib/tasks/lint.rake:1: RuboCop::RakeTask.new",
      ".github/workflows/ci.yml:2: run: bin/rubocop",
      "lefthook.yml:1: run: bundle exec standardrb",
    ]);
    expect(sandbox.git("diff")).toBe("");
  });

  test("our own hook is no conflict, whatever its folder is called", async () => {
    const sandbox = Sandbox.repository({ "rubocop-shop/a.rb": CLEAN });
    const { stdout } = await standard(sandbox, "--init", "rubocop-shop");
    expect(sandbox.read(".git/hooks/pre-commit")).toContain("rubocop-shop");
    expect(stdout).not.toContain("These now conflict");
  });

  test("Rails is shown the line that turns its rules on, until it has it", async () => {
    const sandbox = Sandbox.repository({ "config/application.rb": CLEAN });
    const [line] = /plugins: .*\n/.exec((await standard(sandbox, "--init")).stdout);
    sandbox.write({ ".standard.yml": "plugins:\n  - betterlint\n" });
    expect((await standard(sandbox, "--init")).stdout).toContain("\n  - standard-rails\n");
    sandbox.write({ ".standard.yml": line });
    expect((await standard(sandbox, "--init")).stdout).not.toContain("standard-rails");
    expect((await standard(Sandbox.repository(), "--init")).stdout).not.toContain("Rails");
  });

  test("Rails is shown how to format generators' output, until it does", async () => {
    const file = "config/environments/development.rb";
    const sandbox = Sandbox.repository({ [file]: "" });
    const { stdout } = await standard(sandbox, "--init");
    const [snippet] = /config\.generators\.after_generate.*?\n {2}end\n/s.exec(stdout);
    sandbox.write({ [file]: `Rails.application.configure do\n  ${snippet}end\n` });
    expect((await standard(sandbox)).code).toBe(0);
    expect((await standard(sandbox, "--init")).stdout).not.toContain("after_generate");
  });

  test("the next steps count the files, and their commands work", async () => {
    const sandbox = Sandbox.repository({ "a.rb": MESSY, "b.rb": UNFIXABLE, "c.rb": CLEAN });
    const { stdout } = await standard(sandbox, "--init");
    expect(stdout).toContain("1 of 3 files would change");
    expect(stdout).toContain("the offenses that are left in 1 file");
    expect(sandbox.git("diff")).toBe("");

    const commands = stdout.split("Next steps:")[1].match(/(?<=^ {7}).*/gm);
    execFileSync("sh", ["-c", commands.join("\n")], { cwd: sandbox.root, env: sandbox.env });
    expect((await standard(sandbox)).code).toBe(0);
    expect(sandbox.read(".git-blame-ignore-revs")).toBe(sandbox.git("rev-parse", "HEAD"));
    expect(sandbox.git("check-attr", "merge", "lib/a.rb")).toContain("standard");
    expect(sandbox.git("config", "merge.standard.driver")).toContain("--merge-driver %O %A %B %P");
  });
});
