import { statSync, watch, type FSWatcher } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { changeTimeOf, CLOCK_SLACK_MILLISECONDS } from "../../project/disk.js";
import { causeOf, errorCode, UserError } from "../../project/errors.js";
import { isInside, parentOf } from "../../project/paths.js";
import { isScript } from "../../project/plugins.js";
import { isRubyFile } from "../../project/search.js";
import { isSettingsFile } from "../../project/workspace.js";

/** Editors save in several steps, and a checkout touches many files. */
const SETTLE_MILLISECONDS = 60;

/**
 * What happens on disk from the start of one check on. It watches single directories: a recursive
 * watch would take in `node_modules` and the like.
 */
export class Changes {
  /** While the settings are broken, there is no telling which script would mend them. */
  heedsScripts = false;

  private readonly start = Date.now() - CLOCK_SLACK_MILLISECONDS;
  private readonly watchers = new Map<string, FSWatcher>();
  private readonly paths = new Set<string>();
  private failure: unknown;
  private signal = (): void => {};
  private readonly happened = new Promise<void>((resolve) => (this.signal = resolve));

  /** Above the `roots`, where the Ruby is, only settings count. */
  constructor(private readonly roots: readonly string[]) {}

  /** Its Ruby files, settings and folders. */
  watchDirectory(directory: string): void {
    if (this.watchers.has(directory)) return;
    try {
      const watcher = watch(directory, (_, name) => {
        if (!name || this.matters(directory, name)) this.signal();
      });
      this.watchers.set(directory, watcher);
      watcher.on("error", () => this.signal());
    } catch (error) {
      // A directory that is gone or closed to us has nothing to check either.
      if (["ENOSPC", "EMFILE"].includes(errorCode(error) ?? "")) this.failure = error;
    }
  }

  /** Whatever its name, and with the folders above it, as it may be missing and come back. */
  watchPath(path: string): void {
    const parent = parentOf(path);
    if (!parent || this.paths.has(path)) return;
    this.paths.add(path);
    this.watchPath(parent);
    this.watchDirectory(parent);
  }

  /** A file that the check has read already, and that may have changed since. */
  watchUsedFile(file: string): void {
    this.watchPath(file);
    const time = changeTimeOf(file);
    if (time > this.start && time <= Date.now() + 1) this.signal();
  }

  raiseFailure(): void {
    if (this.failure) {
      throw new UserError(`Cannot watch so many directories: ${causeOf(this.failure)}`);
    }
  }

  async next(): Promise<void> {
    await this.happened;
    await setTimeout(SETTLE_MILLISECONDS);
  }

  close(): void {
    for (const watcher of this.watchers.values()) watcher.close();
  }

  matters(directory: string, name: string): boolean {
    const path = join(directory, name);
    if (this.paths.has(path) || isSettingsFile(name)) return true;
    if (this.heedsScripts && isScript(name)) return true;
    if (!this.roots.some((root) => isInside(root, path))) return false;
    try {
      const stats = statSync(path);
      return stats.isDirectory() ? !name.startsWith(".") : stats.isFile() && isRubyFile(path);
    } catch {
      return this.watchers.has(path) || isRubyFile(path);
    }
  }
}
