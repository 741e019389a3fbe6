import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Runs `work` in a folder outside the repository, where none of our own config applies. */
export function inScratchFolder<Result>(work: (folder: string) => Result): Result {
  const folder = mkdtempSync(join(tmpdir(), "safety-"));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
