import { existsSync, lstatSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { digest, readOptional, rewriteFile } from "../../project/disk.js";
import type { Repository } from "../../project/git.js";
import { isInside, pathFrom, shownPath, withSlashes } from "../../project/paths.js";
import { hasRunner, HOOK_FLAGS, hookScript, packagesOf, type Package } from "./hook-script.js";
import { isRunner } from "./runner.js";
import { shellWord } from "./wording.js";

/** `file` is this program's own. `portable` starts us from `cwd` in any clone, if something does. */
export function installHook(
  repository: Repository,
  cwd: string,
  { file, portable }: { file: string; portable: string | null },
): string {
  const { active, own } = repository.hookDirectories();
  const husky = huskyDirectory(active);
  const hook = join(husky ?? active, "pre-commit");
  const name = shownPath(cwd, hook);
  const directory = pathFrom(repository.root, cwd);
  const wanted = {
    directory,
    command: portable && isRunner(portable) ? portable : withSlashes(file),
  };
  const run = `${portable ?? "node_modules/.bin/standard-ruby"} ${HOOK_FLAGS}`;
  const line = directory ? `(cd ${shellWord(directory)} && ${run})` : run;
  const isShared = active !== own && !isInside(repository.root, active);

  const text = readOptional(hook) ?? "";
  const packages = packagesOf(text);
  const isOutdated = (one: Package): boolean =>
    one.directory === directory &&
    one.command !== wanted.command &&
    (hasRunner(one) || hasRunner(wanted));
  const isCovered = packages
    ? packages.some((one) => covers(one, wanted) && !isOutdated(one))
    : /standard.* --staged/.test(text) &&
      (!/\b(cd|check|within) /.test(text) || text.includes(directory));
  if (isCovered) return `${name} runs standard already.`;
  if (packages && !isShared) {
    const all = [...packages.filter((one) => !covers(wanted, one)), wanted];
    rewriteFile(hook, Buffer.from(hookScript(all)), digest(readFileSync(hook)));
    return packages.some(isOutdated)
      ? `${name} now runs: ${line}`
      : `${name} now covers ${directory || "the whole repository"} too.`;
  }
  if (lstatSync(hook, { throwIfNoEntry: false })) {
    const request = husky ? "Add this line to it" : "Have it, or the tool that wrote it, run";
    return `${name} exists and was left alone. ${request}: ${line}`;
  }
  if (isShared) {
    return `No hook was installed, as other repositories share ${active}. Have yours run: ${line}`;
  }
  // Husky's hooks are committed, so they must hold no path of this machine.
  if (husky && !portable) {
    return `No hook was installed. Install the package in this project, and have ${name} run: ${line}`;
  }
  mkdirSync(dirname(hook), { recursive: true });
  const script = husky ? `#!/bin/sh\n${line}\n` : hookScript([wanted]);
  writeFileSync(hook, script, { flag: "wx", mode: 0o755 });
  return `Installed ${name}, which runs \`standard ${HOOK_FLAGS}\`.`;
}

export function isOwnHook(file: string): boolean {
  return packagesOf(readOptional(file) ?? "") !== null;
}

/** Where a team keeps husky's hooks. Since version 9, git runs generated ones in `_` below it. */
function huskyDirectory(active: string): string | null {
  const directory = basename(active) === "_" ? dirname(active) : active;
  const isHusky = basename(directory) === ".husky" || existsSync(join(directory, "_/husky.sh"));
  return isHusky ? directory : null;
}

function covers({ directory: outer }: Package, { directory: inner }: Package): boolean {
  return outer === "" || `${inner}/`.startsWith(`${outer}/`);
}
