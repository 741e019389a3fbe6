import { readdirSync, rmSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { basename, join } from "node:path";
import { clearDrafts } from "../project/disk.js";

export function defaultCacheRoot(env: NodeJS.ProcessEnv): string {
  return env.XDG_CACHE_HOME || env.LOCALAPPDATA || join(homedir(), ".cache");
}

/** The files whose names start with `prefix`; none if the directory cannot be read. */
export function newestFirst(directory: string, prefix = ""): { file: string; size: number }[] {
  try {
    const names = readdirSync(directory).filter((name) => name.startsWith(prefix));
    const files = names.map((name) => {
      const file = join(directory, name);
      const { size = 0, mtimeMs = 0 } = statSync(file, { throwIfNoEntry: false }) ?? {};
      return { file, size, mtimeMs };
    });
    return files.sort((a, b) => b.mtimeMs - a.mtimeMs);
  } catch {
    return [];
  }
}

/** Drops the oldest files of a directory until it is within bounds. */
export function prune(directory: string, bounds: { files: number; bytes: number }): void {
  const files = newestFirst(directory);
  clearDrafts(
    directory,
    files.map(({ file }) => basename(file)),
  );
  let bytes = 0;
  for (const [index, { file, size }] of files.entries()) {
    // One that could never fit takes no other with it.
    if (size <= bounds.bytes) bytes += size;
    if (index >= bounds.files || Math.max(bytes, size) > bounds.bytes)
      rmSync(file, { force: true });
  }
}
