import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { UserError } from "../../project/errors.js";
import { LoadedModules } from "../../project/modules.js";
import { checkFiles } from "../check/command.js";
import type { Arguments } from "../flags.js";
import { Invocation } from "../invocation.js";
import { EXIT, NO_WORKING_DIRECTORY, outputTo, warn, type Terminal } from "../terminal.js";
import { Changes } from "./changes.js";
import { ownEdits } from "./own-edits.js";

const CLEAR_SCREEN = "\x1b[2J\x1b[H";

/** Checks, and again after each change, until it is interrupted. The cache keeps reruns quick. */
export async function watch(args: Arguments, terminal: Terminal): Promise<never> {
  const modules = new LoadedModules((notice) => warn(terminal, notice));
  const roots = [".", ...args.paths].map((path) => resolve(terminal.cwd, path));
  let hasWritten = false;
  for (let isFirst = true; ; isFirst = false) {
    const changes = new Changes(roots);
    try {
      for (const root of roots) changes.watchPath(root);
      if (!existsSync(terminal.cwd)) throw new UserError(NO_WORKING_DIRECTORY);
      // Our own writes bring on a check, which must not wipe the list of fixes.
      if (!hasWritten) clearScreen(terminal);
      const result = await check(args, terminal, { changes, modules, isFirst });
      hasWritten = !!result?.hasWritten;
      changes.raiseFailure();
      const time = new Date().toTimeString().slice(0, "00:00:00".length);
      const verdict = result?.code === EXIT.clean ? "No offenses. " : "";
      warn(terminal, `Checked at ${time}. ${verdict}Watching for changes.`);
      await changes.next();
      // Node remembers a failed import too.
      if (!result || !modules.areCurrent()) modules.forget();
    } finally {
      changes.close();
    }
  }
}

function clearScreen(terminal: Terminal): void {
  const { write, columns } = outputTo(terminal.stdout, terminal, false);
  if (columns !== null) write(CLEAR_SCREEN);
}

/** Null for broken settings, which the next save is likely to mend. */
async function check(
  args: Arguments,
  terminal: Terminal,
  { changes, modules, isFirst }: { changes: Changes; modules: LoadedModules; isFirst: boolean },
): Promise<{ code: number; hasWritten: boolean } | null> {
  try {
    const invocation = await Invocation.open(args, terminal, {
      onVisit: (directory) => changes.watchDirectory(directory),
      onUse: (file) => changes.watchUsedFile(file),
    });
    invocation.mayCache = () => modules.areCurrent();
    const writes = invocation.choices.fix !== "none" && !args.diff;
    if (writes && !isFirst) invocation.mayFix = await ownEdits(invocation);
    return { code: await checkFiles(invocation), hasWritten: invocation.hasWritten };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    changes.heedsScripts = true;
    warn(terminal, error.message);
    return null;
  } finally {
    for (const file of modules.files) changes.watchUsedFile(file);
  }
}
