// Puts a copy of the server into a project, marked so that the status item tells it from the extension's.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { GEM_NAME } from "../../src/project/gem.js";
import { PACKAGE_NAME } from "../../src/cli/version.js";
import { ROOT } from "../build/compile.js";
import { buildGem } from "../package/gems.js";

const DIST = join(ROOT, "dist");
export const OLD_VERSION = "0.0.7";

/** It passes for an older release: it knows none of the extension's own requests. */
export function addOldPackage(root: string): void {
  const folder = join(root, "node_modules", PACKAGE_NAME);
  cpSync(DIST, join(folder, "dist"), { recursive: true });
  cpSync(join(ROOT, "package.json"), join(folder, "package.json"));
  cpSync(join(ROOT, "node_modules/prettier"), join(root, "node_modules/prettier"), {
    recursive: true,
  });
  const server = join(folder, "dist/lsp.js");
  const aged = readFileSync(server, "utf8")
    .replace(/"standard\/(status|rules|explain)"/g, '"unknown/$1"')
    .replace(/(serverInfo: \{ name: "standard", version)[^}]*/, `$1: "${OLD_VERSION}"`);
  writeFileSync(server, aged);
}

/** The plain gem, which has no Node of its own. */
export function addGem(root: string): void {
  const cache = join(root, "vendor/cache");
  mkdirSync(cache, { recursive: true });
  buildGem({ dist: DIST, destination: cache }, null);
  writeFileSync(join(root, "Gemfile"), `source "https://rubygems.org"\n\ngem "${GEM_NAME}"\n`);
  for (const line of ["config set --local path vendor/bundle", "install --local"]) {
    execFileSync("bundle", line.split(" "), { cwd: root, stdio: "pipe" });
  }
}
