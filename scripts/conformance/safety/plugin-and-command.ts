import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { formatText } from "../../../src/format/format.js";
import { Figure, firstChange } from "./figure.js";
import { inScratchFolder } from "./scratch.js";
import type { Sample } from "./survey.js";

const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
const PRETTIER = [
  join(ROOT, "node_modules/prettier/bin/prettier.cjs"),
  ...["--plugin", join(ROOT, "dist/index.js"), "--write", "--log-level", "error", "."],
];
const STANDARD = [
  join(ROOT, "dist/standard.js"),
  ...["--fix", "--cache", "false", "--only", "Layout/Format,Migration/PreferSymbolKeys", "."],
];

/** Builds the package and runs both commands, each on its own copy of the files. */
export function checkPluginAgainstCommand(samples: Sample[]): Figure {
  execFileSync("npm", ["run", "build"], { cwd: ROOT });
  const figure = new Figure("`prettier --write` and `standard --fix` write the same bytes");
  const byPrettier = runOn(samples, PRETTIER);
  const byStandard = runOn(samples, STANDARD);
  samples.forEach(({ name, text }, index) => {
    const output = byPrettier[index] ?? "";
    const isSkipped = output === text && formatText(text) !== text;
    figure.record(name, isSkipped ? "not formatted" : firstChange(output, byStandard[index] ?? ""));
  });
  return figure;
}

function runOn(samples: Sample[], command: string[]): string[] {
  return inScratchFolder((folder) => {
    // The command would skip `vendor/` and `db/schema.rb`, which Prettier formats.
    writeFileSync(join(folder, ".standard.yml"), "default_ignores: false\n");
    for (const { name, text } of samples) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
    spawnSync(process.execPath, command, { cwd: folder, stdio: ["ignore", "ignore", "inherit"] });
    return samples.map(({ name }) => readFileSync(join(folder, name), "utf8"));
  });
}
