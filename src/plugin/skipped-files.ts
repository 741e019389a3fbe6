// Prettier knows only its own ignore files, so the plugin asks the command's settings on its behalf.
import { statSync } from "node:fs";
import { dirname, join } from "node:path";
import { CONFIG_FILE } from "../project/config.js";
import { Directories } from "../project/directories.js";
import { isInside, parentOf } from "../project/paths.js";
import { PrettierConfig } from "../project/prettier-config.js";
import { EXCLUSION_FILES, Workspace } from "../project/workspace.js";

/** How long an editor's process may go by git's old answers. Our own files are looked at each time. */
const LIFETIME_MILLISECONDS = 5000;

let survey: Survey | undefined;

/** What the project says of a saved file. */
export interface Standing {
  /** `standard --fix` would leave its layout alone. */
  isLeftAlone: boolean;
  rubyVersion?: number;
}

/** Broken settings throw. */
export async function standingOf(file: string): Promise<Standing> {
  if (!survey?.holdsFor(file)) {
    survey = new Survey();
    survey.holdsFor(file);
  }
  return survey.standingOf(file);
}

/** What has been read from disk. One run of Prettier shares it among its files. */
class Survey {
  private readonly expiry = performance.now() + LIFETIME_MILLISECONDS;
  private readonly directories = new Directories();
  private readonly prettier = new PrettierConfig(this.directories);
  private readonly nearestConfig = this.directories.nearest([CONFIG_FILE]);
  private readonly workspaces = new Map<string, Workspace>();
  private readonly stamps = new Map<string, string>();
  private readonly configFiles = new Set<string>();

  /** Whether the files that bear on this one are as they were when first seen. */
  holdsFor(file: string): boolean {
    const paths = [...this.configFiles];
    for (let folder = parentOf(file); folder; folder = parentOf(folder)) {
      for (const name of EXCLUSION_FILES) paths.push(join(folder, name));
    }
    return performance.now() < this.expiry && paths.every((path) => this.isUnchanged(path));
  }

  async standingOf(file: string): Promise<Standing> {
    const cwd = this.workingDirectoryFor(dirname(file));
    if (!cwd) return { isLeftAlone: false };
    const workspace = this.workspaces.get(cwd) ?? new Workspace({ cwd });
    this.workspaces.set(cwd, workspace);
    try {
      if (await isLeftAlone(file, workspace, cwd)) return { isLeftAlone: true };
      return { isLeftAlone: false, rubyVersion: await workspace.rubyVersionOf(file) };
    } finally {
      // An extended file may be anywhere.
      for (const path of workspace.configFiles.seen) {
        if (!this.configFiles.has(path) && this.isUnchanged(path)) this.configFiles.add(path);
      }
    }
  }

  /** Where `standard` would be run, which an editor's own directory is not. Null with no project. */
  private workingDirectoryFor(directory: string): string | null {
    const settings = this.prettier.configFileFor(directory) ?? this.nearestConfig(directory);
    if (!settings) return null;
    const top = this.directories.repositoryOf(directory) ?? dirname(settings);
    const cwd = process.cwd();
    return isInside(top, cwd) && isInside(cwd, directory) ? cwd : top;
  }

  private isUnchanged(path: string): boolean {
    const stamp = stampOf(path);
    if (!this.stamps.has(path)) this.stamps.set(path, stamp);
    return this.stamps.get(path) === stamp;
  }
}

async function isLeftAlone(file: string, workspace: Workspace, cwd: string): Promise<boolean> {
  if (await workspace.excludes(file)) return true;
  // Prettier reads that one itself, unless its caller has chosen otherwise.
  const ignoreFile = workspace.prettier.ignoreFileOf(file);
  if (ignoreFile && dirname(ignoreFile) !== cwd) return true;
  return (await workspace.whyLayoutIsIgnored(file)) !== null;
}

function stampOf(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats ? `${stats.ino} ${stats.size} ${stats.ctimeMs}` : "";
  } catch {
    return "";
  }
}
