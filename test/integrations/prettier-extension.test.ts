// The calls that Prettier's VS Code extension makes at a save: in one long-lived process, with the
// project's own Prettier, from a working directory that is not the project, on text that is not yet on disk.
import { execFileSync } from "node:child_process";
import { cpSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../scripts/build/compile.js";
import { builtCommand } from "../cli/built.js";
import { Sandbox } from "../cli/sandbox.js";

const NAME = "prettier-plugin-standard-ruby";

const EXTENSION = `
  import { createRequire } from "node:module";
  const [root, saves] = JSON.parse(process.argv[1]);
  const require = createRequire(root + "/");
  const prettier = require("prettier");
  const results = [];
  for (const [path, text] of saves) {
    const filepath = root + "/" + path;
    const config = await prettier.resolveConfig(filepath, { editorconfig: true });
    const plugins = config.plugins.map((name) => require.resolve(name));
    const { languages } = await prettier.getSupportInfo({ plugins });
    const ignorePath = root + "/.prettierignore";
    const info = await prettier.getFileInfo(filepath, { ignorePath, plugins, resolveConfig: true });
    const parser = info.inferredParser;
    results.push(info.ignored ? null : {
      ids: languages.find(({ parsers }) => parsers.includes(parser)).vscodeLanguageIds,
      text: await prettier.format(text, { ...config, filepath, parser, plugins }),
    });
  }
  console.log(JSON.stringify(results));`;

test("Prettier's API formats each saved buffer", async () => {
  const sandbox = new Sandbox({
    ".prettierrc": JSON.stringify({ plugins: [NAME], printWidth: 20 }),
    ".prettierignore": "old.rb\n",
    "a.rb": "on_disk\n",
  });
  cpSync(dirname(await builtCommand()), sandbox.path(`node_modules/${NAME}/dist`), {
    recursive: true,
  });
  cpSync(join(ROOT, "package.json"), sandbox.path(`node_modules/${NAME}/package.json`));
  symlinkSync(
    join(ROOT, "node_modules/prettier"),
    sandbox.path("node_modules/prettier"),
    "junction",
  );
  const saves = [
    ["a.rb", "puts( 'a' )"],
    ["a.rb", "deliver(parcel, long_label)\n"],
    ["Gemfile", "gem 'rake'\n"],
    ["old.rb", "puts( 'a' )"],
  ];
  const args = ["--input-type=module", "--eval", EXTENSION, JSON.stringify([sandbox.root, saves])];
  const output = execFileSync(process.execPath, args, { cwd: sandbox.home, env: sandbox.env });
  const ids = expect.arrayContaining(["ruby"]);
  expect(JSON.parse(output)).toEqual([
    { ids, text: 'puts("a")\n' },
    { ids, text: "deliver(\n  parcel,\n  long_label\n)\n" },
    { ids, text: 'gem "rake"\n' },
    null,
  ]);
});
