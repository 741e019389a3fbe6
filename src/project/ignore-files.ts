import ignore, { type Ignore } from "ignore";
import { join } from "node:path";
import type { Directories } from "./directories.js";
import { readOptional } from "./disk.js";
import { memoize } from "./memo.js";
import { directoryOf, parentOf, pathFrom } from "./paths.js";

/** One file in the syntax of `.gitignore`. */
interface Layer {
  directory: string;
  patterns: Ignore;
}

/** All ignore files of one name. Those of a repository start afresh. */
export class IgnoreFiles {
  /** The nearest first. */
  private readonly layersOver = memoize((directory): readonly Layer[] => {
    const { name, directories } = this;
    const isRepository = directories.has(directory, ".git");
    const outer = isRepository ? [] : this.layersAround(directory);
    if (!isRepository && !directories.has(directory, name)) return outer;

    const names = isRepository && name === ".gitignore" ? [".git/info/exclude", name] : [name];
    const text = names.map((one) => readOptional(join(directory, one)) ?? "").join("\n");
    return [{ directory, patterns: this.newPatterns().add(text) }, ...outer];
  });

  constructor(
    private readonly name: ".gitignore" | ".prettierignore",
    private readonly directories: Directories,
  ) {}

  /** The file that ignores the path, if one does. */
  ignoring(path: string, isDirectory = false): string | null {
    for (const { directory, patterns } of this.layersOver(directoryOf(path))) {
      if (directory === path) continue;
      const verdict = patterns.test(pathFrom(directory, path) + (isDirectory ? "/" : ""));
      if (verdict.ignored) return join(directory, this.name);
      if (verdict.unignored) return null;
    }
    return null;
  }

  /** When a nearer file takes a folder back with `!`, the farther ones must let its content go. */
  private layersAround(directory: string): readonly Layer[] {
    const parent = parentOf(directory);
    const layers = parent ? this.layersOver(parent) : [];
    if (layers.length < 2 || this.ignoring(directory, true)) return layers;
    return layers.map((layer) => {
      const path = `${pathFrom(layer.directory, directory)}/`;
      if (!layer.patterns.ignores(path)) return layer;
      const exception = `!/${path.replace(/[*?[\\]/g, "\\$&")}`;
      return { ...layer, patterns: this.newPatterns().add(layer.patterns).add(exception) };
    });
  }

  /** Prettier never minds case; git does by default. */
  private newPatterns(): Ignore {
    return ignore({ ignorecase: this.name === ".prettierignore" });
  }
}

/** What one text of a `.prettierignore` says of a file: whether it is ignored, or taken back. */
export function prettierIgnoreTest(text: string, source: string): (file: string) => string {
  const patterns = ignore().add(text);
  return (file) => JSON.stringify(patterns.test(pathFrom(directoryOf(source), file)));
}
