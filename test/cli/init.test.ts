import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { describe, expect, test } from "vitest";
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
    [".prettierrc", "", `{ "plugins": ["${NAME}"] }\n`],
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
      `# Ours\nsemi: false # why\nplugins: ["${NAME}"]\n`,
    ],
    [
      ".prettierrc",
      "plugins:\n  - other\nsemi: false\n",
      `plugins:\n  - other\n  - "${NAME}"\nsemi: false\n`,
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
