import { isAbsolute, posix } from "node:path";
import picomatch from "picomatch/posix.js";
import type { IgnoreEntry } from "./config.js";
import { pathFrom } from "./paths.js";

const WILDCARD = /[*?[{\\]/;
const ALL_BELOW = /\/\*\*(\/\*)?$/;

/** Ruby's `File.fnmatch` has no negation and no groups. */
const GLOB_OPTIONS = { dot: true, nonegate: true, noextglob: true };
const PLAIN_IN_RUBY = /(?<!\\)[()|+]/g;

interface Glob {
  entry: IgnoreEntry;
  matches(path: string): boolean;
  /** Whether it takes in all that is below a directory. */
  covers(directory: string): boolean;
}

/** The `ignore` entries of one file of settings, whose patterns start from `root`. */
export class IgnoreList {
  /** A todo file lists thousands of plain paths, so those are looked up and not tried in turn. */
  private readonly byPath = new Map<string, IgnoreEntry[]>();
  private readonly globs: Glob[] = [];

  constructor(
    private readonly root: string,
    entries: readonly IgnoreEntry[],
  ) {
    for (const entry of entries) this.add(entry);
  }

  excludesFile(file: string): boolean {
    return this.entriesFor(file).some(({ rules }) => !rules);
  }

  excludesDirectory(directory: string): boolean {
    const path = pathFrom(this.root, directory);
    return (
      this.entriesAtOrAbove(path).some(({ rules }) => !rules) ||
      this.globs.some((glob) => !glob.entry.rules && glob.covers(path))
    );
  }

  rulesIgnoredIn(file: string): string[] {
    return this.entriesFor(file).flatMap(({ rules }) => rules ?? []);
  }

  private add(entry: IgnoreEntry): void {
    const written = isAbsolute(entry.pattern) ? pathFrom(this.root, entry.pattern) : entry.pattern;
    const pattern = posix.normalize(written).replace(/\/$/, "");
    const base = pattern.replace(ALL_BELOW, "");
    // Also with a wildcard in it: `app/[id].rb` may be a file's very name.
    this.byPath.set(base, [...(this.byPath.get(base) ?? []), entry]);
    if (!WILDCARD.test(base)) return;
    const covers = base === pattern ? () => false : matcherOf(base);
    this.globs.push({ entry, matches: matcherOf(pattern), covers });
  }

  private entriesFor(file: string): IgnoreEntry[] {
    const path = pathFrom(this.root, file);
    const entries = this.entriesAtOrAbove(path);
    for (const glob of this.globs) if (glob.matches(path)) entries.push(glob.entry);
    return entries;
  }

  private entriesAtOrAbove(path: string): IgnoreEntry[] {
    const entries: IgnoreEntry[] = [];
    for (let end = path.length; end > 0; end = path.lastIndexOf("/", end - 1)) {
      entries.push(...(this.byPath.get(path.slice(0, end)) ?? []));
    }
    return entries;
  }
}

function matcherOf(glob: string): (path: string) => boolean {
  return picomatch(glob.replace(PLAIN_IN_RUBY, "\\$&"), GLOB_OPTIONS);
}
