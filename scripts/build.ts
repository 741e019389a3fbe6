// Bundles the package into dist/. With --release, which packing and installing use, it also writes
// the type declarations and leaves nothing of earlier builds.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, rmSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { bundle, ROOT, writeBundle } from "./build/bundle.js";

const DIST = join(ROOT, "dist");
/** A command that is running may yet load a chunk of the build that it started from. */
const GRACE_MILLISECONDS = 10 * 60_000;

const isRelease = process.argv.includes("--release");
const files = await bundle();

mkdirSync(DIST, { recursive: true });
writeBundle(files, DIST);
for (const name of readdirSync(DIST).filter((one) => !files.has(one))) {
  const stats = statSync(join(DIST, name), { throwIfNoEntry: false });
  const isStale = stats?.isFile() && Date.now() - stats.mtimeMs > GRACE_MILLISECONDS;
  if (isRelease || isStale) rmSync(join(DIST, name), { recursive: true, force: true });
}

if (isRelease) {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const project = join(ROOT, "scripts/build/tsconfig.json");
  execFileSync(process.execPath, [tsc, "--project", project], { stdio: "inherit" });
}
