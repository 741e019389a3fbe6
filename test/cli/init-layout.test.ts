import { execFileSync } from "node:child_process";
import { check, resolveConfig } from "prettier";
import { describe, expect, test } from "vitest";
import { standard, targets } from "../project/built.js";
import { testWithRuby } from "../ruby.js";
import { CLEAN, filesWith, MESSY, Sandbox } from "./sandbox.js";

const NAME = "prettier-plugin-standard-ruby";
const INSTALLED = { [`node_modules/${NAME}/index.js`]: "" };
const PASSES = { code: 0, stdout: "", stderr: "" };

const [A, B] = ["a".repeat(44), "b".repeat(45)];
/** 100 columns. */
const WIDE = `deliver(${A}, ${B})\n`;
const BROKEN = `deliver(\n  ${A},\n  ${B}\n)\n`;

async function initialized(files, cwd = ".") {
  const sandbox = Sandbox.repository(files);
  sandbox.write(INSTALLED);
  return { sandbox, ...(await standard(sandbox, "--init", cwd)) };
}

function optionsOf(sandbox, name) {
  return resolveConfig(sandbox.path(name), { editorconfig: true, useCache: false });
}

describe(".streerc", () => {
  const PROJECT = {
    ".streerc": `--print-width\n100
--plugins=plugin/trailing_comma,plugin/disable_auto_ternary
--ignore-files='fixtures/*'
--ignore-files=*_pb.rb
--ignore-files=lib/old*
`,
    ".rubocop.yml": "Layout/LineLength:\n  Max: 140\n",
    "lib/a.rb": `${WIDE}deliver(\n  ${A},\n  ${B},\n  c,\n)\nif a\n  b\nelse\n  c\nend\n`,
    ...filesWith(MESSY, "fixtures/deep/a.rb", "lib/deep/a_pb.rb", "lib/older/a.rb", "lib/old.rb"),
  };

  test("is carried over, so that nothing changes", async () => {
    const { sandbox, stdout } = await initialized(PROJECT);
    expect(await targets(sandbox)).toEqual(["lib/a.rb"]);
    expect(await optionsOf(sandbox, "lib/a.rb")).toMatchObject({
      printWidth: 100,
      trailingComma: "all",
      rubyPlugins: "plugin/disable_auto_ternary",
    });
    expect(await standard(sandbox)).toEqual(PASSES);
    expect(stdout).toContain("0 of 1 file would change");
  });

  testWithRuby("syntax_tree")("is one that Syntax Tree passes", () => {
    const options = { cwd: Sandbox.repository(PROJECT).root, encoding: "utf8" as const };
    expect(execFileSync("stree", ["check", "**/*.rb"], options)).toContain("All files matched");
  });

  test("single quotes, other plugins and other options get a notice", async () => {
    const { stdout } = await initialized({
      ".streerc": "--plugins=plugin/single_quotes,haml\n--extension=.rb\n",
    });
    expect(stdout).toContain("plugin/single_quotes: The style is fixed");
    expect(stdout).toContain("haml: It needs Ruby");
    expect(stdout).toContain("--extension=.rb has no counterpart");
  });
});

describe("@prettier/plugin-ruby", () => {
  test("gives up its place, and its options stand", async () => {
    const config = (plugin) =>
      `# Ours\nplugins:\n  - ${plugin} # Ruby\nprintWidth: 100\nrubySingleQuote: true\n`;
    const { sandbox, stdout } = await initialized({
      ".prettierrc.yml": config("'@prettier/plugin-ruby'"),
      ".rubocop.yml": "Layout/LineLength:\n  Max: 140\n",
    });
    expect(sandbox.read(".prettierrc.yml")).toBe(config(`"${NAME}"`));
    expect(stdout).toContain("Its width is 140, but the code is formatted to 100.");
    expect(stdout).toContain("rubySingleQuote: The style is fixed");
  });

  test("is said to conflict where the config cannot be edited", async () => {
    const { stdout } = await initialized({
      "prettier.config.cjs": 'module.exports = { plugins: ["@prettier/plugin-ruby"] };\n',
    });
    expect(stdout).toContain("in the place of @prettier/plugin-ruby: the two conflict");
  });
});

describe("a front end's options", () => {
  const RUBY = filesWith(BROKEN, "app/a.rb", "Gemfile");

  test.each([
    [
      ".prettierrc.json",
      '{\n    "tabWidth": 4,\n    "printWidth": 120,\n    "trailingComma": "es5"\n}\n',
    ],
    [
      ".prettierrc.yaml",
      "tabWidth: 4 # ours\noverrides:\n    - files: a.js\n      options: { semi: false }\n",
    ],
    ["package.json", '{\n    "prettier": {\n        "tabWidth": 4\n    }\n}\n'],
    [".prettierrc", `{ "plugins": ["${NAME}"], "tabWidth": 4 }`],
    [".editorconfig", "[*]\nindent_size = 4\n"],
    [".editorconfig", "[*]\nindent_size = 4\n[*.rb]\nindent_size = 2\n"],
  ])("do not reach Ruby, and stay for the rest: %s %j", async (name, text) => {
    const { sandbox } = await initialized({ [name]: text, ...RUBY });
    expect(await standard(sandbox)).toEqual(PASSES);
    expect(await optionsOf(sandbox, "app/a.js")).toMatchObject({ tabWidth: 4 });
    sandbox.git("add", ".");
    await standard(sandbox, "--init");
    expect(sandbox.git("diff")).toBe("");
  });

  test("leave the config as Prettier would write it", async () => {
    const { sandbox } = await initialized({ ".prettierrc.json": '{\n    "tabWidth": 4\n}\n' });
    expect(await check(sandbox.read(".prettierrc.json"), { parser: "json", tabWidth: 4 })).toBe(
      true,
    );
  });

  test("stay where Ruby has been formatted by them", async () => {
    const { stdout } = await initialized({
      ".prettierrc": `{ "plugins": ["${NAME}"], "tabWidth": 4 }`,
      "a.rb": BROKEN.replaceAll("  ", "    "),
    });
    expect(stdout).toContain("0 of 1 file would change");
  });

  test("are not those that were set for Ruby", async () => {
    const { sandbox, stdout } = await initialized({
      ".editorconfig": "[*]\nmax_line_length = 100\n",
      "a.rb": WIDE,
    });
    expect(await standard(sandbox)).toEqual(PASSES);
    expect(stdout).not.toContain("override");
  });

  test("in a script are met with the override to add, until it is there", async () => {
    const { sandbox } = await initialized({
      "prettier.config.cjs": "module.exports = { tabWidth: 4 };\n",
      ".rubocop.yml": "Layout/LineLength:\n  Max: 100\n",
    });
    const { stdout } = await standard(sandbox, "--init");
    const override = JSON.parse(/^ {2}(\{"files".*)$/m.exec(stdout)[1]);
    expect(override.options).toEqual({ tabWidth: 2, printWidth: 100 });
  });
});

test("each package of a monorepo gets its own width in a shared config", async () => {
  const { sandbox } = await initialized(
    {
      ".prettierrc": "tabWidth: 4\n",
      "api/.streerc": "--print-width=100\n",
      "jobs/.rubocop.yml": "Layout/LineLength:\n  Max: 90\n",
    },
    "api",
  );
  await standard(sandbox, "--init", "jobs");
  expect(await optionsOf(sandbox, "api/Gemfile")).toMatchObject({ printWidth: 100, tabWidth: 2 });
  expect(await optionsOf(sandbox, "jobs/lib/a.rb")).toMatchObject({ printWidth: 90, tabWidth: 2 });
  expect(await optionsOf(sandbox, "jobs/a.js")).toEqual({ tabWidth: 4, plugins: [NAME] });
});

test("a package's width overrides the one that was imported at the top", async () => {
  const { sandbox, stdout } = await initialized({
    ".rubocop.yml": "Layout/LineLength:\n  Max: 120\n",
    "api/.rubocop.yml": "Layout/LineLength:\n  Max: 90\n",
    "api/a.rb": CLEAN,
  });
  expect(stdout).toContain("run `standard --init` in api");
  await standard(sandbox, "--init", "api");
  expect(await optionsOf(sandbox, "api/a.rb")).toMatchObject({ printWidth: 90 });
  expect(await optionsOf(sandbox, "lib/a.rb")).toMatchObject({ printWidth: 120 });
});

test("a config above the package finds the plugin in it", async () => {
  const sandbox = Sandbox.repository({ ".prettierrc": "semi: false\n", "api/a.rb": CLEAN });
  sandbox.write({ [`api/node_modules/${NAME}/index.js`]: "" });
  await standard(sandbox, "--init", "api");
  expect((await optionsOf(sandbox, "api/a.rb")).plugins).toEqual([
    sandbox.path(`api/node_modules/${NAME}/index.js`),
  ]);
});

test("it is said when .prettierignore covers Ruby", async () => {
  const { stdout } = await initialized({
    ".prettierignore": "app/\n",
    ...filesWith(CLEAN, "app/a.rb", "b.rb"),
  });
  expect(stdout).toMatch(/\.prettierignore covers 1 Ruby file, .*: app\/a\.rb\./);
});
