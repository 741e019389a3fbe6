import { rmSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { describe, expect, test, vi } from "vitest";
import { documentSettings } from "../../src/lsp/settings.js";
import { Workspace } from "../../src/project/index.js";
import { CLEAN, filesWith, MESSY, Sandbox } from "../cli/sandbox.js";
import { builtPlugin, node, PATIENCE, prettier, standard, targets, watch } from "./built.js";

const CHECKED = [
  "Schemafile",
  "Steepfile",
  "build/tracked.rb",
  "db/seeds.rb",
  "fastlane/IosFastfile",
  "lib/build/a.rb",
  "lib/by_hand_pb.rb",
  "names/a.rb",
  "web/Gemfile",
];
const SKIPPED = [
  ".github/a.rb",
  "build/a.rb",
  "caf\u00e9/a.rb",
  "cre\u0300me/a.rb",
  "db/queue_schema.rb",
  "db/schema.rb",
  "excluded.rb",
  "global.rb",
  "lib/a_pb.rb",
  "lib/todo.rb",
  "names/Z.rb",
  "sorbet/rbi/gems/a.rbi",
  "spec/fixtures/deep/a.rb",
  "web/vendor/gem/Gemfile",
  "web/vendor/gem/lib/a.rb",
];
const ALL = [...CHECKED, ...SKIPPED].sort();

/** Nothing is committed yet, so every file counts as changed. */
function project() {
  const sandbox = Sandbox.repository();
  sandbox.write({
    ...filesWith(MESSY, ...ALL),
    ".standard.yml": "ignore: [spec/fixtures, 'names/[!a-z]*', 'cafe\u0301/*.rb', cr\u00e8me]\n",
    ".standard_todo.yml": "ignore: [lib/todo.rb]\n",
    ".gitattributes": "*_pb.rb linguist-generated=true\n",
    "lib/.gitattributes": "by_hand_* -linguist-generated\n",
    ".gitignore": "build/\n",
    "lib/.gitignore": "!build/\n",
    ".git/info/exclude": "excluded.rb\n",
    "../ignore": "global.rb\n",
    "../.gitconfig": "[core]\nexcludesFile = ~/ignore\n",
  });
  sandbox.git("add", "--force", "build/tracked.rb");
  return sandbox;
}

async function withPrettier(sandbox, options = {}) {
  const config = { plugins: [await builtPlugin()], ...options };
  sandbox.write({ ".prettierrc.json": JSON.stringify(config) });
  return sandbox;
}

describe("the same files are chosen by", () => {
  test.each(["", "--changed", `--force-exclusion ${ALL.join(" ")}`])(
    "standard %s",
    async (line) => {
      expect(await targets(project(), line)).toEqual(CHECKED);
    },
  );

  test("--staged", async () => {
    const sandbox = project();
    sandbox.git("add", ".");
    expect(await targets(sandbox, "--staged")).toEqual(CHECKED);
  });

  test("--watch", async () => {
    const sandbox = project();
    const seen = await watch(sandbox, "-f", "files");
    const expected = CHECKED.map((name) => `${sandbox.path(name)}\n`).join("");
    await vi.waitFor(() => expect(seen.stdout).toBe(expected), PATIENCE);
  });

  test("the server", async () => {
    const sandbox = project();
    const served = [];
    for (const name of ALL) {
      // As after each save, when git is asked about the one file.
      const workspace = new Workspace({ cwd: sandbox.root, env: sandbox.env });
      const uri = pathToFileURL(sandbox.path(name)).href;
      if (await documentSettings({ uri, languageId: "ruby" }, workspace, sandbox.root))
        served.push(name);
    }
    expect(served).toEqual(CHECKED);
  });

  test("Prettier, after --init", async () => {
    const sandbox = project();
    await standard(sandbox, "--init");
    // By itself, Prettier goes by the top .gitignore alone, whatever is tracked or taken back.
    expect(prettier(sandbox, "--write --ignore-path .prettierignore .").code).toBe(0);
    expect(ALL.filter((name) => sandbox.read(name) !== MESSY)).toEqual(CHECKED);
  });
});

describe("git", () => {
  test("is asked in a worktree, from any folder", async () => {
    const sandbox = Sandbox.repository({ "lib/a.rb": CLEAN });
    sandbox.git("worktree", "add", "../other");
    sandbox.write({
      ".git/info/exclude": "mine.rb\n",
      ".git/info/attributes": "made.rb linguist-generated\n",
      ...filesWith(CLEAN, "../other/lib/mine.rb", "../other/lib/made.rb"),
    });
    expect(await targets(sandbox, "", "../other")).toEqual(["lib/a.rb"]);
    expect(await targets(sandbox, "", "../other/lib")).toEqual(["a.rb"]);
  });

  test("is asked of each repository in the tree", async () => {
    const sandbox = Sandbox.repository({ ".gitignore": "a.rb\n" });
    sandbox.git("init", "inner");
    sandbox.write({
      "inner/.gitignore": "b.rb\n",
      ...filesWith(CLEAN, "inner/a.rb", "inner/b.rb"),
    });
    expect(await targets(sandbox)).toEqual(["inner/a.rb"]);
  });

  test.each(["build", "build/deep", ".hidden"])("has no say when %s is named", async (folder) => {
    const sandbox = Sandbox.repository({ ".gitignore": "build\n", [`${folder}/a.rb`]: CLEAN });
    expect(await standard(sandbox, `-L ${folder}`)).toMatchObject({
      stdout: `${folder}/a.rb\n`,
      stderr: "",
    });
  });

  test("need not be installed", async () => {
    const sandbox = project();
    sandbox.env.PATH = "";
    const expected = [...CHECKED.filter((name) => name !== "build/tracked.rb"), "global.rb"];
    expect(await targets(sandbox)).toEqual(expected.sort());
  });

  test("that fails is named, and the run goes on", async () => {
    const sandbox = Sandbox.repository({ ".gitignore": "b.rb\n", "a.rb": CLEAN, "b.rb": CLEAN });
    sandbox.write({ ".git/index": "broken" });
    const { stdout, stderr } = await standard(sandbox, "-L");
    expect([stdout, stderr]).toEqual([
      "a.rb\n",
      expect.stringContaining("Going by .gitignore alone"),
    ]);
  });

  test("agrees with us about linguist-generated", async () => {
    const folders = ["", "gen/", "gen/deep/", "lib/gen/", "a b/", "x/", "y/z/", "{p,q}/", "p/"];
    const names = folders.flatMap((folder) =>
      ["a.rb", "B.rb", "c_pb.rb"].map((name) => folder + name),
    );
    const sandbox = Sandbox.repository({
      ...filesWith(CLEAN, ...names),
      ".gitattributes": `[attr]made linguist-generated -diff
# a.rb linguist-generated
/a.rb made\r
gen linguist-generated
lib/ linguist-generated
gen/** text linguist-generated=true
gen/deep/[!a-z].rb linguist-generated=false
"a b/*" linguist-generated
y/**.rb linguist-generated
{p,q}/a.rb linguist-generated
*_pb.rb linguist-generated
`,
      "x/.gitattributes": "*_pb.rb !linguist-generated\nB.rb made\n",
    });
    const lines = sandbox.git("check-attr", "linguist-generated", ...names).split("\n");
    const byHand = names.filter((_, index) => !/: (set|true)$/.test(lines[index]));
    expect(await targets(sandbox)).toEqual(byHand.sort());
    sandbox.write({ ".standard.yml": "default_ignores: false\n" });
    expect(await targets(sandbox)).toEqual(names.sort());
  });

  test("a staged script counts by its staged shebang once it is gone", async () => {
    const sandbox = Sandbox.repository();
    sandbox.write({ run: "#!/usr/bin/env ruby\n", notes: "Hello\n" });
    sandbox.git("add", ".");
    for (const name of ["run", "notes"]) rmSync(sandbox.path(name));
    expect(await targets(sandbox, "--staged")).toEqual(["run"]);
  });
});

describe("Prettier", () => {
  test("keeps each byte of a file that is skipped or whose Layout is ignored", async () => {
    const files = {
      "fixtures/broken.rb": Buffer.from("def (\n"),
      "fixtures/ends.rb": Buffer.from("\ufeffa  1\r\nb  2\nc\r"),
      "fixtures/latin.rb": Buffer.from("p  '\u00e9'\n", "latin1"),
      "layout.rb": Buffer.from(MESSY),
      "todo.rb": Buffer.from(MESSY),
    };
    const sandbox = Sandbox.repository({
      ...files,
      "style.rb": MESSY,
      ".standard.yml": "ignore: [fixtures, layout.rb: [Layout], style.rb: [Style, Layout/Gone]]\n",
      ".standard_todo.yml": "ignore: [todo.rb: [Layout/Format]]\n",
    });
    await withPrettier(sandbox, { insertPragma: true });
    expect(prettier(sandbox, "--write **/*.rb").code).toBe(0);
    for (const [name, bytes] of Object.entries(files))
      expect(sandbox.read(name, null)).toEqual(bytes);
    expect(sandbox.read("style.rb")).toContain(CLEAN);
  });

  test("heeds a package's .prettierignore, and leaves the top one to --ignore-path", async () => {
    const sandbox = Sandbox.repository({
      ...filesWith("a.rb\n", ".prettierignore", "web/.prettierignore"),
      ...filesWith(MESSY, "a.rb", "web/a.rb"),
    });
    prettier(await withPrettier(sandbox), "--write --ignore-path none **/*.rb");
    expect([sandbox.read("a.rb"), sandbox.read("web/a.rb")]).toEqual([CLEAN, MESSY]);
  });

  test("writes nothing under broken settings", async () => {
    const sandbox = Sandbox.repository({ "a.rb": MESSY, ".standard.yml": "ignore: [\n" });
    const { code, stderr } = prettier(await withPrettier(sandbox), "--write a.rb");
    expect([code, sandbox.read("a.rb")]).toEqual([2, MESSY]);
    expect(stderr).toContain(".standard.yml:2: Invalid YAML");
  });

  test("in an editor follows the settings as they change, and formats any mere text", async () => {
    const sandbox = Sandbox.repository({ "a.rb": MESSY, ".standard.yml": "", "base.yml": "" });
    const script = `
      import { writeFileSync } from "node:fs";
      import * as prettier from ${JSON.stringify(new URL("../../node_modules/prettier/index.mjs", import.meta.url))};
      const options = { parser: "ruby", plugins: [${JSON.stringify(await builtPlugin())}] };
      const show = async (filepath) =>
        process.stdout.write(await prettier.format("p  1\\n", { ...options, filepath }));
      for (const [name, text] of [
        [".standard.yml", "ignore: [a.rb]"],
        [".standard.yml", "extends: base.yml"],
        ["base.yml", "ignore: ['*.rb']"],
      ]) {
        writeFileSync("my project/" + name, text);
        await show("my project/a.rb");
      }
      await show("my project/unsaved.rb");
      await show(undefined);`;
    const { stdout } = node(sandbox, ["--input-type=module", "--eval", script], "..");
    expect(stdout).toBe("p  1\np 1\np  1\np 1\np 1\n");
  });
});
