import { readdirSync, rmSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { clearDrafts } from "../project/disk.js";

export function defaultCacheRoot(env: NodeJS.ProcessEnv): string {
  return env.XDG_CACHE_HOME || env.LOCALAPPDATA || join(homedir(), ".cache");
}

/** Drops the oldest files of a directory until it is within bounds. */
export function prune(directory: string, bounds: { files: number; bytes: number }): void {
  const names = readdirSync(directory);
  clearDrafts(directory, names);
  const files = names.map((name) => {
    const file = join(directory, name);
    const { size = 0, mtimeMs = 0 } = statSync(file, { throwIfNoEntry: false }) ?? {};
    return { file, size, mtimeMs };
  });
  let bytes = 0;
  for (const [index, { file, size }] of files.sort((a, b) => b.mtimeMs - a.mtimeMs).entries()) {
    bytes += size;
    if (index >= bounds.files || bytes > bounds.bytes) rmSync(file, { force: true });
  }
}
