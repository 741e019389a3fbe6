import { GEM_LOCKFILES, gemsIn, type AskOfGems } from "./gems.js";
import { satisfies } from "./versions.js";

/** The files of the project around the one that is checked. */
export interface ProjectFiles {
  /** The text of a file, by its path from the project's root; null if there is none. */
  read(path: string): string | null;
}

/** What a project's settings tell its rules. */
export interface PluginSettings {
  /** The gems under `plugins` whose cops we carry, such as `standard-rails`. */
  plugins: readonly string[];
  /** The option of `standard-rails`, such as "7.1". */
  targetRailsVersion: string | null;
}

/** What a rule may ask of the project. Its functions may be destructured. */
export interface ProjectFacts extends PluginSettings {
  /** As the lockfile has it; null for a gem that is not in it. */
  gemVersion: (name: string) => string | null;
  /** Whether the lockfile has the gem, at a version that meets a requirement such as ">= 6.0". */
  hasGem: (name: string, requirement?: string) => boolean;
  /** Calls `analysis` once per project, however many files ask. Pass a module-level function. */
  analyze: <T>(analysis: (files: ProjectFiles) => T) => T;
}

/** What is kept from one file of a project to the next. Make a new one when the disk has changed. */
export interface ProjectMemory {
  askOfGems: AskOfGems;
  analyses: Map<unknown, { result: unknown; paths: string[] }>;
}

const ANY_VERSION = ">= 0.a";

export function memoryOf(
  files: ProjectFiles,
  readLockfile = (): string | null =>
    GEM_LOCKFILES.reduce<string | null>((text, name) => text ?? files.read(name), null),
): ProjectMemory {
  return { askOfGems: gemsIn(readLockfile), analyses: new Map() };
}

export function factsOf(
  files: ProjectFiles,
  { plugins = [], targetRailsVersion = null }: Partial<PluginSettings> = {},
  { askOfGems, analyses }: ProjectMemory = memoryOf(files),
): ProjectFacts {
  return {
    plugins,
    targetRailsVersion,
    gemVersion: (name) => askOfGems(name) || null,
    hasGem: (name, requirement = ANY_VERSION) => askOfGems(`${name} ${requirement}`) !== "",
    analyze<T>(analysis: (files: ProjectFiles) => T): T {
      const known = analyses.get(analysis);
      if (known) {
        // The cache and the watchers learn from `files` what each check depends on.
        for (const path of known.paths) files.read(path);
        return known.result as T;
      }
      const paths: string[] = [];
      const read = (path: string): string | null => {
        paths.push(path);
        return files.read(path);
      };
      const result = analysis({ read });
      analyses.set(analysis, { result, paths });
      return result;
    },
  };
}

/**
 * As in `standardrb`, `target_rails_version` can hold a rule back, but cannot outrank the lockfile.
 * Where there is no locked Rails, as in a fresh clone of an engine, it stands in for one.
 */
export function meetsRequirements(
  { hasGem, targetRailsVersion }: ProjectFacts,
  requires: Readonly<Record<string, string>>,
): boolean {
  return Object.entries(requires).every(([name, requirement]) => {
    if (name !== "railties" || targetRailsVersion === null) return hasGem(name, requirement);
    return (
      satisfies(targetRailsVersion, requirement) && (!hasGem(name) || hasGem(name, requirement))
    );
  });
}
