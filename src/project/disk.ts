import { createHash, randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { wideEncodingOf } from "./encoding.js";
import { errorCode, UserError } from "./errors.js";
import { decodeSettings } from "./settings-text.js";

/** With the id of the process that writes it, which those of older versions lack. */
const DRAFT = /^\.standard-(?:(\d+)-)?[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\.tmp$/;
/** A draft lives for an instant, so one of this age is abandoned, whoever has its id now. */
const DRAFT_MILLISECONDS = 60_000;

export function digest(content: string | Uint8Array): string {
  return createHash("sha1").update(content).digest("base64url");
}

/** For settings and the like, in whichever encoding and with whichever line ends. */
export function readSettings(file: string): string {
  return decodeSettings(fs.readFileSync(file));
}

/** Such as "UTF-16", which we read and Prettier does not. Null for any other file. */
export function wideEncodingOfFile(file: string): string | null {
  try {
    return wideEncodingOf(fs.readFileSync(file));
  } catch {
    return null;
  }
}

/** As `readSettings`, but null when the file is missing or cannot be read. */
export function readOptional(file: string): string | null {
  try {
    return readSettings(file);
  } catch {
    return null;
  }
}

/**
 * Gives a file new content, provided that it still has the content whose digest is `expected`.
 * It is synchronous, so that no signal handler runs while a file is half written.
 */
export function rewriteFile(file: string, content: Uint8Array, expected: string): void {
  const target = fs.realpathSync.native(file);
  const stats = fs.statSync(target);
  // The mode is asked too, since root may write to anything.
  if (!(stats.mode & 0o222)) throw new UserError("the file is read-only");
  fs.accessSync(target, fs.constants.W_OK);

  const readUnchanged = (): Buffer => {
    const current = fs.readFileSync(target);
    // It has the new content already if it was fixed under another of its names.
    if (digest(current) === expected || current.equals(content)) return current;
    throw new UserError("the file was edited during the run");
  };
  // A new file would part from its hard links.
  if (stats.nlink > 1) return overwrite(target, content, readUnchanged());
  const beforeRename = (draft: string): void => {
    const { uid, gid } = fs.statSync(draft);
    if (uid !== stats.uid || gid !== stats.gid) fs.chownSync(draft, stats.uid, stats.gid);
    fs.chmodSync(draft, stats.mode);
    readUnchanged();
  };
  try {
    replaceFile(target, content, { mode: 0o600, beforeRename });
  } catch (error) {
    // We may write the file, but not its directory, or not give a new file its owner.
    if (!["EACCES", "EPERM", "EBUSY"].includes(errorCode(error) ?? "")) throw error;
    overwrite(target, content, readUnchanged());
  }
}

/** Writes a draft beside the file and renames it, so that readers see the old or the new. */
export function replaceFile(
  file: string,
  content: string | Uint8Array,
  { mode, beforeRename }: { mode?: number; beforeRename?: (draft: string) => void } = {},
): void {
  const draft = join(dirname(file), `.standard-${process.pid}-${randomUUID()}.tmp`);
  try {
    fs.writeFileSync(draft, content, { flag: "wx", mode });
    beforeRename?.(draft);
    fs.renameSync(draft, file);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw error;
  }
}

/** Removes those of a directory's files that are the drafts of a run that was killed. */
export function clearDrafts(directory: string, names: Iterable<string>): void {
  for (const name of names) {
    const match = name.startsWith(".standard-") && DRAFT.exec(name);
    if (!match) continue;
    const draft = join(directory, name);
    try {
      const isOld = Date.now() - fs.lstatSync(draft).mtimeMs > DRAFT_MILLISECONDS;
      if (isOld || (match[1] && !isRunning(Number(match[1])))) fs.unlinkSync(draft);
    } catch {
      // Another run has cleared it, or the directory is not ours to write.
    }
  }
}

function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}

/** The clock that stamps files lags a little. */
export const CLOCK_SLACK_MILLISECONDS = 20;

/** Zero for a file that is gone. */
export function changeTimeOf(file: string): number {
  try {
    return fs.statSync(file).ctimeMs;
  } catch {
    return 0;
  }
}

/** The file is cut last, so that the old content still fits if the disk turns out to be full. */
function overwrite(file: string, content: Uint8Array, old: Uint8Array): void {
  const put = (bytes: Uint8Array): void => {
    fs.writeFileSync(file, bytes, { flag: "r+" });
    fs.truncateSync(file, bytes.length);
  };
  try {
    put(content);
  } catch (error) {
    put(old);
    throw error;
  }
}
