import { join } from "node:path";
import picomatch from "picomatch/posix.js";
import type { Directories } from "./directories.js";
import { readOptional, wideEncodingOfFile } from "./disk.js";
import { memoize } from "./memo.js";
import { directoryOf, parentOf, pathFrom } from "./paths.js";

const SECTION = /^\s*\[(.*)\]/gm;
/** The globs that picomatch reads as EditorConfig does: no classes, ranges or escapes. */
const PLAIN_GLOB = /^(?!.*\.\.)[\w*/.,{}-]+$/;

/** Gives a mark that tells apart the files which a section treats differently. */
type Section = (file: string) => string;

/**
 * Sorts files by the sections of `.editorconfig` that take them in. Prettier is slow to read those
 * for a file, and files of one sort get the same answer.
 */
export class EditorConfigs {
  private readonly sectionsOver = memoize((directory): Section[] => {
    const parent = parentOf(directory);
    const outer = parent ? this.sectionsOver(parent) : [];
    const has = (name: string): boolean => this.directories.has(directory, name);
    const own = has(".editorconfig") ? this.read(join(directory, ".editorconfig")) : [];
    // Prettier does not look above a repository.
    return has(".git") || has(".hg") ? own : [...outer, ...own];
  });

  constructor(
    private readonly directories: Directories,
    private readonly notify?: (notice: string) => void,
  ) {}

  /** Empty when no `.editorconfig` bears on the file. */
  sortOf(file: string): string {
    return this.sectionsOver(directoryOf(file))
      .map((section) => section(file))
      .join("");
  }

  /** Changes with any `.editorconfig` at or above the file. */
  textOver(file: string): string {
    const directory = parentOf(file);
    if (!directory) return "";
    const own = readOptional(join(directory, ".editorconfig")) ?? "";
    return `${own}\0${this.textOver(directory)}`;
  }

  /** What Prettier passes over we must too, or the two would print different bytes. */
  private read(file: string): Section[] {
    const wide = wideEncodingOfFile(file);
    if (wide)
      this.notify?.(
        `${file}: It has no effect, as Prettier cannot read ${wide}. Save it as UTF-8.`,
      );
    return readSections(file);
  }
}

function readSections(configFile: string): Section[] {
  const headers = (readOptional(configFile) ?? "").matchAll(SECTION);
  const sections = Array.from(headers, ([, glob = ""], index): Section => {
    if (!PLAIN_GLOB.test(glob)) return (file) => `${file}\0`;
    const anchored = glob.includes("/") ? glob.replace(/^\//, "") : `**/${glob}`;
    // In EditorConfig, `**` also spans directories from within a name, as in `lib/**.rb`.
    const matches = picomatch(anchored.replace(/\*\*(?!\/)/g, "{*,*/**/*}"), { dot: true });
    return (file) => (matches(pathFrom(directoryOf(configFile), file)) ? `${index}\0` : "");
  });
  // Even a file with no section matters, as it may say `root = true`.
  return [() => `${configFile}\0`, ...sections];
}
