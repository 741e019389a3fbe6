import { join } from "node:path";
import { memoryOf, type ProjectFiles } from "../lint/facts/project.js";
import { GEM_LOCKFILES } from "../lint/facts/gems.js";
import { parentInRepository } from "./directories.js";
import { digest, readOptional } from "./disk.js";
import { memoize } from "./memo.js";

/** The files that rules may read, and what they have worked out from them. Each is read once. */
export class RootFiles implements ProjectFiles {
  readonly read = memoize((path) => {
    const file = join(this.root, path);
    this.onRead?.(file);
    return readOptional(file);
  });

  /** Empty for a file that does not exist. */
  readonly digestOf = memoize((path) => {
    const text = this.read(path);
    return text === null ? "" : digest(text);
  });

  readonly memory = memoryOf(this, () => lockfileFor(this.root));

  constructor(
    readonly root: string,
    private readonly onRead?: (file: string) => void,
  ) {}
}

/** An engine within an app's repository goes by the app's lockfile. */
function lockfileFor(directory: string): string | null {
  for (const name of GEM_LOCKFILES) {
    const text = readOptional(join(directory, name));
    if (text !== null) return text;
  }
  const parent = parentInRepository(directory);
  return parent ? lockfileFor(parent) : null;
}
