import { statSync, watch as watchDirectory, type FSWatcher } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { causeOf, errorCode, UserError } from "../../project/errors.js";
import { isRubyFile } from "../../project/search.js";
import { isSettingsFile } from "../../project/workspace.js";
import { checkFiles } from "../check/command.js";
import type { Arguments } from "../flags.js";
import { Invocation } from "../invocation.js";
import { EXIT, warn, type Terminal } from "../terminal.js";

/** Editors save in several steps, and a checkout touches many files. */
const SETTLE_MILLISECONDS = 60;

/** Checks, and again after each change, until it is interrupted. The cache keeps reruns quick. */
export async function watch(args: Arguments, terminal: Terminal): Promise<never> {
  const changes = new Changes();
  for (;;) {
    const invocation = await Invocation.open(args, terminal, (directory) =>
      changes.watch(directory),
    ).catch((error) => tell(error, terminal));
    const code =
      invocation && (await checkFiles(invocation).catch((error) => tell(error, terminal)));
    changes.raiseFailure();
    warn(terminal, `${code === EXIT.clean ? "No offenses. " : ""}Watching for changes.`);
    await changes.next();
  }
}

/** Broken settings are likely to be mended by the next save. */
function tell(error: unknown, terminal: Terminal): null {
  if (!(error instanceof UserError)) throw error;
  warn(terminal, error.message);
  return null;
}

/** Watches single directories: a recursive watch would take in `node_modules` and the like. */
class Changes {
  private readonly watchers: FSWatcher[] = [];
  private failure: unknown;
  private signal = (): void => {};
  private happened = this.expect();

  watch(directory: string): void {
    try {
      const watcher = watchDirectory(directory, (_, name) => {
        if (!name || matters(directory, name)) this.signal();
      });
      this.watchers.push(watcher.on("error", () => this.signal()));
    } catch (error) {
      // A directory that is gone or closed to us has nothing to check either.
      if (["ENOSPC", "EMFILE"].includes(errorCode(error) ?? "")) this.failure = error;
    }
  }

  raiseFailure(): void {
    if (!this.failure) return;
    this.close();
    throw new UserError(`Cannot watch so many directories: ${causeOf(this.failure)}`);
  }

  /** Waits for a change since the watches were set, and lets them go. */
  async next(): Promise<void> {
    await this.happened;
    await setTimeout(SETTLE_MILLISECONDS);
    this.close();
    this.happened = this.expect();
  }

  private expect(): Promise<void> {
    return new Promise((resolve) => (this.signal = resolve));
  }

  private close(): void {
    for (const watcher of this.watchers.splice(0)) watcher.close();
  }
}

function matters(directory: string, name: string): boolean {
  const path = join(directory, name);
  if (isSettingsFile(name)) return true;
  try {
    const stats = statSync(path);
    return stats.isDirectory() ? !name.startsWith(".") : stats.isFile() && isRubyFile(path);
  } catch {
    return isRubyFile(path);
  }
}
