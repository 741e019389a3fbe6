// Writes all that we ship into pkg/. `npm run package -- tarball` writes only the artefacts named.
import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { parseArgs } from "node:util";
import { ROOT } from "./build/compile.js";
import type { Artefact, Order } from "./package/artefact.js";
import { gems } from "./package/gems.js";
import { playground } from "./package/playground.js";
import { tarball } from "./package/tarball.js";
import { vscode } from "./package/vscode.js";
import { runScript, UsageError } from "./usage-error.js";

const ARTEFACTS: Record<string, Artefact> = {
  tarball,
  gems,
  playground,
  vscode,
};

const USAGE = `Usage: npm run package -- [--all-platforms] [${Object.keys(ARTEFACTS).join("] [")}]`;

function readArguments(): { names: string[]; allPlatforms: boolean } {
  try {
    const { values, positionals } = parseArgs({
      options: { "all-platforms": { type: "boolean" } },
      allowPositionals: true,
    });
    const unknown = positionals.find((name) => !Object.hasOwn(ARTEFACTS, name));
    if (unknown !== undefined) throw new Error(`There is no artefact named "${unknown}".`);
    return { names: positionals, allPlatforms: !!values["all-platforms"] };
  } catch (error) {
    throw new UsageError(`${(error as Error).message}\n${USAGE}`);
  }
}

function buildRelease(): void {
  const args = ["--import", "tsx", "scripts/build.ts", "--release"];
  execFileSync(process.execPath, args, { cwd: ROOT, stdio: "inherit" });
}

await runScript(async () => {
  const { names, allPlatforms } = readArguments();
  const order: Order = { dist: join(ROOT, "dist"), destination: join(ROOT, "pkg"), allPlatforms };
  const isEverything = names.length === 0;
  buildRelease();
  if (isEverything) rmSync(order.destination, { recursive: true, force: true });
  mkdirSync(order.destination, { recursive: true });

  for (const [name, artefact] of Object.entries(ARTEFACTS)) {
    if (!isEverything && !names.includes(name)) continue;
    const obstacle = artefact.whyUnavailable?.();
    if (obstacle) {
      console.error(`Not built: ${name}. ${obstacle}`);
      if (!isEverything) process.exitCode = 2;
      continue;
    }
    for (const file of await artefact.build(order)) {
      console.log(`${relative(ROOT, file)}  ${(statSync(file).size / 1e6).toFixed(1)} MB`);
    }
  }
});
