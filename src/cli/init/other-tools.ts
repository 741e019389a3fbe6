import { existsSync } from "node:fs";
import { join } from "node:path";
import { CONFIG_FILE } from "../../project/config.js";
import type { Directories } from "../../project/directories.js";
import { parentOf } from "../../project/paths.js";

export const RUBOCOP_FILES = [".rubocop.yml", ".config/.rubocop.yml", ".config/rubocop/config.yml"];
export const SYNTAX_TREE_FILES = [".streerc"];

/** The directory and those above it, up to the top of its repository. */
export function directoriesUpFrom(directory: string, directories: Directories): string[] {
  const chain: string[] = [];
  for (let one: string | null = directory; one; one = parentOf(one)) {
    chain.push(one);
    if (directories.has(one, ".git")) return chain;
  }
  return [directory];
}

/** The nearest of another tool's files, unless a `.standard.yml` above `cwd` already speaks for it. */
export function findSettings(
  names: readonly string[],
  cwd: string,
  directories: Directories,
): string | undefined {
  for (const directory of directoriesUpFrom(cwd, directories)) {
    if (directory !== cwd && directories.has(directory, CONFIG_FILE)) return undefined;
    const file = names.map((name) => join(directory, name)).find(existsSync);
    if (file) return file;
  }
  return undefined;
}

/** The files that `--init` would import, in a project that has no settings of ours. */
export function unreadSettings(cwd: string, directories: Directories): string[] {
  if (directories.nearest([CONFIG_FILE])(cwd)) return [];
  return [RUBOCOP_FILES, SYNTAX_TREE_FILES].flatMap(
    (names) => findSettings(names, cwd, directories) ?? [],
  );
}
