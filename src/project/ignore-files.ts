import { join } from "node:path";
import ignore, { type Ignore } from "ignore";
import type { Directories } from "./directories.js";
import { readOptional } from "./disk.js";
import { parentOf, pathFrom } from "./paths.js";

/** One file in the syntax of `.gitignore`. */
interface Layer {
  directory: string;
  patterns: Ignore;
}

/** The ignore files that bear on one directory, the nearest first. */
export class IgnoreFiles {
  private constructor(
    private readonly name: ".gitignore" | ".prettierignore",
    private readonly directories: Directories,
    private readonly layers: readonly Layer[],
  ) {}

  static none(name: IgnoreFiles["name"], directories: Directories): IgnoreFiles {
    return new IgnoreFiles(name, directories, []);
  }

  /** Those of all directories from the top of the repository down to the parent of `path`. */
  above(path: string): IgnoreFiles {
    const parent = parentOf(path);
    return parent ? this.above(parent).enter(parent) : this;
  }

  /** Adds those of a subdirectory. A repository of its own starts afresh. */
  enter(directory: string): IgnoreFiles {
    const { name, directories } = this;
    const isRepository = directories.has(directory, ".git");
    if (!isRepository && !directories.has(directory, name)) return this;

    const names = isRepository && name === ".gitignore" ? [".git/info/exclude", name] : [name];
    const text = names.map((one) => readOptional(join(directory, one)) ?? "").join("\n");
    // Prettier never minds case; git does by default.
    const patterns = ignore({ ignorecase: name === ".prettierignore" }).add(text);
    const outer = isRepository ? [] : this.layers;
    return new IgnoreFiles(name, directories, [{ directory, patterns }, ...outer]);
  }

  ignores(path: string, { isDirectory = false } = {}): boolean {
    for (const { directory, patterns } of this.layers) {
      const verdict = patterns.test(pathFrom(directory, path) + (isDirectory ? "/" : ""));
      if (verdict.ignored || verdict.unignored) return verdict.ignored;
    }
    return false;
  }
}
