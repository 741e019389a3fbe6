import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Item } from "../../batch/run.js";
import { isInside } from "../../project/paths.js";
import { isRubyFile } from "../../project/search.js";
import type { Invocation } from "../invocation.js";

/** Something to check: a file on disk, in git's index or on standard input. */
export interface Input extends Item {
  /** Stores the fix of the content whose digest is `checked`. */
  save(output: Uint8Array, checked: string): void | Promise<void>;
}

/** Of the files that git names, those that are Ruby, under the given paths and not ignored. */
export async function selectFiles(
  files: readonly string[],
  invocation: Invocation,
): Promise<string[]> {
  const { args, terminal, workspace } = invocation;
  const scopes = args.paths.map((path) => resolve(terminal.cwd, path));
  for (const scope of scopes)
    if (!existsSync(scope)) invocation.fail(scope, "no such file or directory");

  const selected: string[] = [];
  for (const file of files) {
    const isWanted = scopes.some((scope) => isInside(scope, file)) && isRubyFile(file);
    if (isWanted && !(await workspace.excludes(file))) selected.push(file);
  }
  return selected.sort();
}
