import { existsSync, readdirSync, type Dirent } from "node:fs";
import { join } from "node:path";
import { memoize } from "./memo.js";
import { parentOf } from "./paths.js";

export interface Listing {
  entries: ReadonlyMap<string, Dirent>;
  /** Why the directory could not be read. It then has no entries. */
  error?: unknown;
}

/** Reads each directory once, for the search for Ruby files and for every search for settings. */
export class Directories {
  /** `onVisit` hears of each directory just before it is read. */
  constructor(private readonly onVisit?: (directory: string) => void) {}

  readonly list = memoize((directory): Listing => {
    this.onVisit?.(directory);
    try {
      const entries = readdirSync(directory, { withFileTypes: true });
      return { entries: new Map(entries.map((entry) => [entry.name, entry])) };
    } catch (error) {
      return { entries: new Map(), error };
    }
  });

  /** The top of the repository, worktree or submodule that a directory lies in. */
  readonly repositoryOf = memoize((directory): string | null => {
    if (this.has(directory, ".git")) return directory;
    const parent = parentOf(directory);
    return parent && this.repositoryOf(parent);
  });

  has(directory: string, name: string): boolean {
    return this.list(directory).entries.has(name);
  }

  /** A search for the nearest file that has one of the names, from a directory upwards. */
  nearest(
    names: readonly string[],
    accepts: (file: string) => boolean = () => true,
  ): (directory: string) => string | null {
    const search = memoize((directory): string | null => {
      const name = names.find((one) => this.has(directory, one) && accepts(join(directory, one)));
      if (name) return join(directory, name);
      const parent = parentOf(directory);
      return parent && search(parent);
    });
    return search;
  }
}

/** Null at the top of a repository. It asks the disk, for a caller that has no `Directories`. */
export function parentInRepository(directory: string): string | null {
  return existsSync(join(directory, ".git")) ? null : parentOf(directory);
}
