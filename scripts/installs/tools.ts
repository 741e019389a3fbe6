// Other Nodes and package managers, fetched once into node_modules/.cache.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../build/compile.js";

const TOOLS = join(ROOT, "node_modules/.cache/installs");

/** The folder of a `node` of this version: conda-forge's build if there is one, or else npm's. */
export function nodeDirectory(version: string): string {
  const prefix = join(TOOLS, `node-${version}`);
  const fromConda = join(prefix, "bin");
  const host = `${process.platform}-${process.arch}`;
  const name = host === "darwin-arm64" ? `node-bin-${host}` : `node-${host}`;
  const fromNpm = join(prefix, "node_modules", name, "bin");
  const fetched = [fromConda, fromNpm].find((one) => existsSync(join(one, "node")));
  if (fetched) return fetched;

  const args = ["create", "--yes", "--prefix", prefix, "-c", "conda-forge", `nodejs=${version}`];
  if (spawnSync("micromamba", args).status === 0) return fromConda;
  install(`${name}@${version}`, prefix);
  return fromNpm;
}

/** The folder of a package's commands. */
export function commandDirectory(specifier: string): string {
  const prefix = join(TOOLS, specifier.replace(/\W+/g, "-"));
  const directory = join(prefix, "node_modules/.bin");
  if (!existsSync(directory)) install(specifier, prefix);
  return directory;
}

function install(specifier: string, prefix: string): void {
  mkdirSync(prefix, { recursive: true });
  execFileSync("npm", ["install", "--no-audit", "--prefix", prefix, specifier], { stdio: "pipe" });
}
