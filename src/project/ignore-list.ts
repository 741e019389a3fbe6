import { isAbsolute, posix } from "node:path";
import type { IgnoreEntry } from "./config.js";
import { composed, fnmatchGlob } from "./globs.js";
import { pathFrom } from "./paths.js";

const WILDCARD = /[*?[{\\]/;
const ALL_BELOW = /\/\*\*(\/\*)?$/;

interface Glob {
  entry: IgnoreEntry;
  matches(path: string): boolean;
  /** Whether it takes in all that is below a directory. */
  covers(directory: string): boolean;
}

/** The one path that a pattern spells out, without its escapes. Null for a glob. */
export function plainPathOf(pattern: string): string | null {
  return WILDCARD.test(pattern.replace(/\\./g, "")) ? null : pattern.replace(/\\(.)/g, "$1");
}

/** The `ignore` entries of one file of settings, whose patterns start from `root`. */
export class IgnoreList {
  /** A todo file lists thousands of plain paths, so those are looked up and not tried in turn. */
  private readonly byPath = new Map<string, IgnoreEntry[]>();
  private longestPath = 0;
  private readonly globs: Glob[] = [];

  constructor(
    private readonly root: string,
    entries: readonly IgnoreEntry[],
  ) {
    for (const entry of entries) this.add(entry);
  }

  /** The entry that leaves the file out altogether, if one does. */
  entryExcludingFile(file: string): IgnoreEntry | undefined {
    return this.entriesFor(file).find(({ rules }) => !rules);
  }

  entryExcludingDirectory(directory: string): IgnoreEntry | undefined {
    const path = composed(pathFrom(this.root, directory));
    return (
      this.entriesAtOrAbove(path).find(({ rules }) => !rules) ??
      this.globs.find((glob) => !glob.entry.rules && glob.covers(path))?.entry
    );
  }

  entriesFor(file: string): IgnoreEntry[] {
    const path = composed(pathFrom(this.root, file));
    const entries = this.entriesAtOrAbove(path);
    for (const glob of this.globs) if (glob.matches(path)) entries.push(glob.entry);
    return entries;
  }

  private add(entry: IgnoreEntry): void {
    const written = isAbsolute(entry.pattern) ? pathFrom(this.root, entry.pattern) : entry.pattern;
    const pattern = posix.normalize(composed(written)).replace(/\/$/, "");
    const base = pattern.replace(ALL_BELOW, "");
    // Also with a wildcard in it: `app/[id].rb` may be a file's very name.
    this.byPath.set(base, [...(this.byPath.get(base) ?? []), entry]);
    this.longestPath = Math.max(this.longestPath, base.length);
    if (!WILDCARD.test(base)) return;
    const covers = base === pattern ? () => false : fnmatchGlob(base);
    this.globs.push({ entry, matches: fnmatchGlob(pattern), covers });
  }

  private entriesAtOrAbove(path: string): IgnoreEntry[] {
    const entries: IgnoreEntry[] = [];
    const { length } = path;
    const last = length > this.longestPath ? path.lastIndexOf("/", this.longestPath) : length;
    for (let end = last; end > 0; end = path.lastIndexOf("/", end - 1)) {
      const found = this.byPath.get(path.slice(0, end));
      if (found) entries.push(...found);
    }
    return entries;
  }
}
