// `npm run corpus`: downloads and unpacks whatever of the manifest is not there yet.

import { execFileSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { CORPUS_ROOT, corpusFiles } from "./files.js";
import { CORPUS_SETS, RELEASES, type Release } from "./manifest.js";

const ARCHIVES = join(CORPUS_ROOT, "gems");
const STAGING = join(CORPUS_ROOT, "staging");

function archiveOf(release: Release): string {
  return join(ARCHIVES, `${release}.gem`);
}

/** One call for all, because `gem fetch` spends most of its time on loading the index. */
function fetchMissing(releases: readonly Release[]): void {
  const names = releases
    .filter((release) => !existsSync(archiveOf(release)))
    .map((release) => release.replace(/-(?=[^-]+$)/, ":"));
  if (names.length === 0) return;
  mkdirSync(ARCHIVES, { recursive: true });
  execFileSync("gem", ["fetch", "--platform", "ruby", ...names], {
    cwd: ARCHIVES,
    stdio: "inherit",
  });
}

/** A folder gets its name only once it is full, so an interrupted run can be resumed. */
function fillOnce(folder: string, fill: (staging: string) => void): void {
  if (existsSync(folder)) return;
  // The cached results of the reference gems no longer cover the whole corpus.
  if (["main", "holdout"].includes(basename(dirname(folder)))) {
    rmSync(join(CORPUS_ROOT, "cache"), { recursive: true, force: true });
  }
  rmSync(STAGING, { recursive: true, force: true });
  mkdirSync(STAGING, { recursive: true });
  fill(STAGING);
  mkdirSync(dirname(folder), { recursive: true });
  renameSync(STAGING, folder);
}

function unpack(release: Release, folder: string): void {
  const input = execFileSync("tar", ["-xOf", archiveOf(release), "data.tar.gz"], {
    maxBuffer: Infinity,
  });
  execFileSync("tar", ["-xzf", "-", "-C", folder], { input });
}

/** Many gems leave it out of their package, and the Ruby version is read from it. */
function restoreGemspec(release: Release, folder: string): void {
  if (readdirSync(folder).some((name) => name.endsWith(".gemspec"))) return;
  const gemspec = execFileSync("gem", ["specification", archiveOf(release), "--ruby"]);
  writeFileSync(join(folder, `${release}.gemspec`), gemspec);
}

function copyStandardLibrary(): void {
  const ask = (expression: string): string =>
    execFileSync("ruby", ["-e", `print ${expression}`], { encoding: "utf8" });
  fillOnce(join(CORPUS_ROOT, "main", `ruby-${ask("RUBY_VERSION")}`), (folder) => {
    cpSync(ask('RbConfig::CONFIG["rubylibdir"]'), join(folder, "lib"), { recursive: true });
  });
}

fetchMissing(Object.values(RELEASES).flat());
copyStandardLibrary();
for (const set of CORPUS_SETS) {
  for (const release of RELEASES[set]) {
    fillOnce(join(CORPUS_ROOT, set, release), (folder) => {
      unpack(release, folder);
      if (set === "suites") restoreGemspec(release, folder);
    });
  }
  console.log(`${set}: ${corpusFiles(set).length} Ruby files`);
}
