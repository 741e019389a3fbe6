import { resolveConfig } from "prettier";
import { describe, expect, test } from "vitest";
import { Workspace } from "../../src/project/index.js";
import { CLEAN, filesWith, FIXABLE, MESSY, Sandbox, teamRule, UNFIXABLE } from "../cli/sandbox.js";

async function optionsOf(files, name = "lib/a.rb") {
  const sandbox = new Sandbox(files);
  return (await new Workspace({ cwd: sandbox.root }).settingsFor(sandbox.path(name))).options;
}

describe(".standard.yml", () => {
  test("ignores rules and departments by glob", async () => {
    const sandbox = new Sandbox({
      ...filesWith(MESSY + FIXABLE, "a.rb", "old/b.rb"),
      ".standard.yml":
        "ignore:\n  - 'old/**/*':\n    - Layout/Format\n    - Gone/Rule\n  - a.rb: [Style]\n",
    });
    expect(await sandbox.offenses()).toEqual([
      "a.rb Layout/Format",
      "old/b.rb Style/NilComparison",
    ]);
    await sandbox.run("--fix");
    expect(sandbox.read("old/b.rb")).toBe(`${MESSY}puts value.nil?\n`);
  });

  test("the nearest one holds", async () => {
    const sandbox = new Sandbox({
      ...filesWith(MESSY + FIXABLE, "a.rb", "api/a.rb", "api/vendor/a.rb"),
      ".standard.yml": "ignore:\n  - '**/*': [Style]\n",
      "api/.standard.yml": "ignore:\n  - a.rb: [Layout]\n",
    });
    expect(await sandbox.offenses()).toEqual([
      "a.rb Layout/Format",
      "api/a.rb Style/NilComparison",
    ]);
  });

  test.each([
    ["fix: true\nStyle/Not:\n  Enabled: false\n", ":2: Style/Not cannot be configured."],
    ["ignore:\n  - a.rb:\n    - Style/Not:\n        Max: 1\n", ":3: Rules have no settings."],
    ["fix: true\nignore: [a.rb\n", ":3: Invalid YAML"],
    ["ignore:\n  - *.rb\n", ":2: Put a glob that starts with * in quotes."],
    ["\nfix: perhaps\n", ":2: Expected true or false."],
    ["ruby_version: new\n", ":1: Expected a version"],
    ["- a.rb\n", ":1: Expected settings"],
  ])("%j is an error", async (text, message) => {
    const { code, stderr } = await new Sandbox({ ".standard.yml": text }).run();
    expect(stderr).toContain(`standard: .standard.yml${message}`);
    expect(code).toBe(2);
  });

  test("what has no effect gets one notice", async () => {
    const sandbox = new Sandbox({
      ...filesWith(CLEAN, "a.rb", "web/b.rb"),
      ".standard.yml": `ingore: [a.rb]
plugins:
  - standard-rails:
      target_rails_version: 7.0
  - standard-sorbet
extend_config: [.standard_ext.yml]
`,
    });
    expect(await sandbox.run()).toEqual({
      code: 0,
      stdout: "",
      stderr: `standard: .standard.yml:1: \`ingore\` is not a setting and has no effect. Did you mean ignore?
standard: .standard.yml: Ruby extensions do not run here: standard-sorbet, .standard_ext.yml.
`,
    });
  });
});

test("without settings, a Gemfile marks the root", async () => {
  expect((await optionsOf({ "api/Gemfile": "" }, "api/app/a.rb")).path).toBe("app/a.rb");
});

describe("Prettier's options", () => {
  const overrides = [{ files: "lib/*.rb", options: { printWidth: 60 } }];

  test.each([
    [{ "package.json": "{}" }, {}],
    [
      { ".prettierrc": '{ "printWidth": 100, "semi": false, "plugins": ["gone"] }' },
      { printWidth: 100 },
    ],
    [{ ".prettierrc": "tabWidth: 4\nplugins: [gone]\n" }, { tabWidth: 4 }],
    [{ "package.json": '{ "prettier": { "trailingComma": "all" } }' }, { trailingComma: "all" }],
    [{ "lib/package.json": "{}", ".prettierrc.json": '{ "tabWidth": 3 }' }, { tabWidth: 3 }],
    [{ "prettier.config.mjs": "export default { endOfLine: 'crlf' }" }, { endOfLine: "crlf" }],
    [{ ".prettierrc": JSON.stringify({ printWidth: 100, overrides }) }, { printWidth: 60 }],
    [
      {
        ".editorconfig": "[*.rb]\nindent_size = 4\nmax_line_length = 90\n",
        ".prettierrc": "printWidth: 70",
      },
      { tabWidth: 4, printWidth: 70 },
    ],
  ])("with %j", async (files, options) => {
    expect((await optionsOf(files)).format).toEqual(options);
  });

  test.each([
    "*.rake",
    "{Gemfile,a.rb}",
    "lib/**.rb",
    "/lib/*",
    "**/deep/*.rb",
    "**.rb",
    "lib/**",
    "[ab].rb",
    "{1..3}.rb",
  ])("follow the section [%s] of .editorconfig, as Prettier's do", async (glob) => {
    const sandbox = new Sandbox({
      ".editorconfig": `[*]\nmax_line_length = 70\n[${glob}]\nmax_line_length = 90\n`,
      "own/.editorconfig": "root = true\n",
      "repository/.git/HEAD": "",
    });
    const workspace = new Workspace({ cwd: sandbox.root });
    for (const directory of [
      ".",
      "lib",
      "lib/deep",
      "lib/deep/er",
      "app/lib",
      "own",
      "repository",
    ]) {
      for (const name of ["a.rb", "c.rb", ".d.rb", "2.rb", "e.rake", "Gemfile"]) {
        const file = sandbox.path(`${directory}/${name}`);
        const { options } = await workspace.settingsFor(file);
        const expected = await resolveConfig(file, { editorconfig: true });
        expect(options.format.printWidth, file).toBe(expected?.printWidth);
      }
    }
  });

  test("a file under .prettierignore is linted but not formatted", async () => {
    const sandbox = new Sandbox({ ".prettierignore": "old/\n", "old/a.rb": MESSY + FIXABLE });
    expect(await sandbox.offenses()).toEqual(["old/a.rb Style/NilComparison"]);
  });

  test.each(['{ "printWidth": "wide" }', '{ "printWidth": '])("%s is an error", async (text) => {
    const { code, stderr } = await new Sandbox({ ".prettierrc.json": text, "a.rb": CLEAN }).run();
    expect(stderr).toMatch(/^standard: .*\.prettierrc\.json: .+\n$/);
    expect(code).toBe(2);
  });
});

describe("the todo file", () => {
  test.each(["--generate-todo", "--auto-gen-config", "--regenerate-todo"])("%s", async (flag) => {
    const sandbox = new Sandbox({
      "a.rb": CLEAN,
      "lib/[id].rb": MESSY + UNFIXABLE + UNFIXABLE,
      ".standard_todo.yml": "ignore:\n- a.rb\n- lib/**/*\n",
    });
    expect((await sandbox.run(flag, { cwd: "lib" })).code).toBe(0);
    expect(sandbox.read(".standard_todo.yml").split("---\n")[1]).toBe(
      "ignore:\n  - lib/\\[id\\].rb:\n      - Layout/Format\n      - Lint/DuplicateHashKey\n",
    );
    expect(await sandbox.offenses()).toEqual([]);
    sandbox.write({ "lib/[id].rb": MESSY + FIXABLE });
    expect(await sandbox.offenses()).toEqual(["lib/[id].rb Style/NilComparison"]);
  });

  test("cannot hold a syntax error", async () => {
    const { code, stderr } = await new Sandbox({ "a.rb": "def" }).run("--generate-todo");
    expect(stderr).toContain("a.rb: Line 1: A syntax error cannot be put off");
    expect(code).toBe(2);
  });
});

describe("a team's rules", () => {
  const withPlugin = (name, files) =>
    new Sandbox({ ".standard.yml": `plugins: ['${name}']\n`, "a.rb": "sleep 1\n", ...files });

  test.each([
    ["./lint/rule.mjs", "lint/rule.mjs"],
    ["lint/rule.mjs", "lint/rule.mjs"],
    ["@acme/rules/rule.mjs", "node_modules/@acme/rules/rule.mjs"],
  ])("load from %s", async (name, file) => {
    const sandbox = withPlugin(name, { [file]: teamRule("sleep") });
    expect(await sandbox.offenses("--only Team/Banned")).toEqual(["a.rb Team/Banned"]);
    expect((await sandbox.run("--explain Team/Banned")).stdout).toContain("We agreed.");
  });

  test.each([
    [{}, "The plugin ./rule.mjs was not found."],
    [{ "rule.mjs": "export default 1;" }, "rule.mjs: It exports no rule"],
    [{ "rule.mjs": "throw new Error('Oops');" }, "rule.mjs: Oops"],
    [{ "rule.mjs": teamRule("sleep").replace("Team/Banned", "Layout/Format") }, "is taken"],
  ])("%j is an error", async (files, message) => {
    const result = await withPlugin("./rule.mjs", files).run();
    expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  });

  test("one that throws is named with the file, and the run goes on", async () => {
    const files = { "rule.mjs": teamRule("sleep", "throw new Error('Oops')"), "b.rb": MESSY };
    const { code, stdout, stderr } = await withPlugin("./rule.mjs", files).run();
    expect(stderr).toMatch(/^standard: a\.rb: .*Team\/Banned.*Oops/);
    expect(stdout).toContain("b.rb:1:");
    expect(code).toBe(2);
  });
});
