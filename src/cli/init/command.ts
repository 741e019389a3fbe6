import { appendFileSync, existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { readOptional } from "../../project/disk.js";
import { causeOf, UserError } from "../../project/errors.js";
import { Repository } from "../../project/git.js";
import { printable } from "../../report/index.js";
import type { Arguments } from "../flags.js";
import { EXIT, type Terminal, warn } from "../terminal.js";
import { PACKAGE_NAME } from "../version.js";
import { installHook } from "./hook.js";
import { addPlugin } from "./prettier-plugin.js";

/** Sets a project up, and says what it did and what is left to do. It only ever adds. */
export function init(_: Arguments, terminal: Terminal): number {
  const { cwd, stdout } = terminal;
  const repository = findRepository(terminal);
  const isInstalled = isInstalledIn(cwd);
  // Prettier fails on every file if its config names a plugin that it cannot find.
  const plugin = isInstalled ? PACKAGE_NAME : besideUs("index.js");

  const steps = [
    () => addPlugin(cwd, plugin, repository?.root ?? cwd),
    () =>
      repository
        ? installHook(repository, cwd, besideUs("standard.js"))
        : "No hook was installed, as this is no git repository.",
    () => repository && ignoreNodeModules(repository, cwd),
    () =>
      !isInstalled &&
      `${PACKAGE_NAME} is not installed in this project, so the setup points to the copy on this ` +
        "machine. Before you share it, install the package here and name it in Prettier's config.",
  ];
  let code: number = EXIT.clean;
  for (const step of steps) {
    try {
      const outcome = step();
      if (outcome) stdout.write(`${printable(outcome)}\n`);
    } catch (error) {
      const { path } = error as NodeJS.ErrnoException;
      warn(terminal, path ? `${path}: ${causeOf(error)}` : causeOf(error));
      code = EXIT.error;
    }
  }
  return code;
}

function besideUs(name: string): string {
  return fileURLToPath(new URL(name, import.meta.url));
}

function findRepository({ cwd, env }: Terminal): Repository | null {
  try {
    return new Repository(cwd, env);
  } catch (error) {
    if (error instanceof UserError) return null;
    throw error;
  }
}

function isInstalledIn(directory: string): boolean {
  try {
    return !!createRequire(join(directory, "package.json")).resolve(PACKAGE_NAME);
  } catch {
    return false;
  }
}

/** A Ruby project may have got its first `node_modules` for our sake. */
function ignoreNodeModules(repository: Repository, directory: string): string | null {
  const modules = join(directory, "node_modules");
  if (!existsSync(modules) || repository.ignores(modules)) return null;
  const file = join(directory, ".gitignore");
  const lineEnd = /[^\n]$/.test(readOptional(file) ?? "") ? "\n" : "";
  appendFileSync(file, `${lineEnd}/node_modules\n`);
  return "Added /node_modules to .gitignore.";
}
