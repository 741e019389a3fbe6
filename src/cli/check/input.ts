import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Item } from "../../batch/run.js";
import { whyNotRuby } from "../../project/other-languages.js";
import { isInside } from "../../project/paths.js";
import type { Invocation } from "../invocation.js";

/** Something to check: a file on disk, in git's index or on standard input. */
export interface Input extends Item {
  /** Stores the fix of the content whose digest is `checked`. */
  save(output: Uint8Array, checked: string): void | Promise<void>;
}

/** A file that is named may have any name, but for another language's. That one fails the run. */
export function mayBeRuby(file: string, invocation: Invocation): boolean {
  const objection = whyNotRuby(file);
  if (objection) invocation.fail(file, objection);
  return !objection;
}

/** Of the Ruby files that git names, those that a search of the given paths would find. */
export async function selectFiles(
  files: readonly string[],
  invocation: Invocation,
): Promise<string[]> {
  const { args, terminal, workspace } = invocation;
  const scopes = args.paths.map((path) => resolve(terminal.cwd, path));
  for (const scope of scopes)
    if (!existsSync(scope)) invocation.fail(scope, "no such file or directory");

  const selected = new Set<string>();
  for (const scope of scopes) {
    for (const file of files.filter((one) => isInside(scope, one))) {
      // A hook's runner may name each staged file, which is no wish to check a skipped one.
      const question = { from: scope === file ? undefined : scope, isKnownToGit: true };
      if (!(await workspace.exclusions.whySkipped(file, question))) selected.add(file);
    }
  }
  return [...selected].sort();
}
