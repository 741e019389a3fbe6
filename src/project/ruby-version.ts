import { dirname, join, resolve } from "node:path";
import { DEFAULT_RUBY_VERSION } from "../lint/rule.js";
import type { Directories } from "./directories.js";
import { readOptional } from "./disk.js";
import { memoize } from "./memo.js";
import { isInside, parentOf } from "./paths.js";
import { oldestRubyOfGemspec, rubyOfGemfile } from "./ruby-requirement.js";

/** The oldest Ruby that some code must run on. */
export interface RubyVersion {
  /** Major and minor, such as 3.1. */
  version: number;
  /** The file that names it; null for the default. */
  source: string | null;
}

export const GEMFILES = ["Gemfile", "gems.rb"];

type Reader = (text: string, directory: string) => number | null;

/** The files that pin the Ruby that a directory runs on, in order of precedence. */
const PINS: Record<string, Reader> = {
  ".ruby-version": readVersionFile,
  ".tool-versions": readToolVersions,
  "mise.toml": readMise,
  ".mise.toml": readMise,
  "Gemfile.lock": readLockfile,
  "gems.locked": readLockfile,
  ...Object.fromEntries(GEMFILES.map((name) => [name, readGemfile])),
};

export const RUBY_VERSION_FILES = Object.keys(PINS);

/** How to read the version from a file of this name, if such a file names one. */
export function rubyVersionIn(name: string): Reader | null {
  if (name.endsWith(".gemspec")) return oldestRubyOfGemspec;
  return RUBY_VERSION_FILES.includes(name) ? (PINS[name] ?? null) : null;
}

/** Major and minor: 3.1 for "3.1.4". */
export function parseRubyVersion(text: string): number | null {
  const version = /^\d+(\.\d+)?/.exec(text);
  return version && Number(version[0]);
}

/** Detects the Ruby version of each directory, so that each package of a monorepo has its own. */
export class RubyVersions {
  /** The nearest gemspecs in the repository are the directory's own, even if they name no Ruby. */
  private readonly requiredIn = memoize((directory): RubyVersion | null => {
    const names = [...this.directories.list(directory).entries.keys()];
    const gemspecs = names.filter((name) => name.endsWith(".gemspec"));
    if (gemspecs.length > 0) {
      const found = gemspecs.flatMap((name) => read(directory, name, oldestRubyOfGemspec) ?? []);
      return found.sort((a, b) => a.version - b.version)[0] ?? null;
    }
    const parent = parentOf(directory);
    return parent && !names.includes(".git") ? this.requiredIn(parent) : null;
  });

  private readonly pinnedIn = memoize((directory): RubyVersion | null => {
    for (const [name, reader] of Object.entries(PINS)) {
      const found = this.directories.has(directory, name) && read(directory, name, reader);
      if (found) return found;
    }
    const parent = parentOf(directory);
    return parent ? this.pinnedIn(parent) : null;
  });

  readonly of = memoize((directory): RubyVersion => {
    const [required, pinned] = [this.requiredIn(directory), this.pinnedIn(directory)];
    if (required && pinned && this.isAppWithinGem(pinned, required)) return pinned;
    return required ?? pinned ?? { version: DEFAULT_RUBY_VERSION, source: null };
  });

  constructor(private readonly directories: Directories) {}

  /** With a Gemfile and a Ruby of its own, a folder is no part of the gem around it. */
  private isAppWithinGem(pinned: RubyVersion, required: RubyVersion): boolean {
    const [app, gem] = [dirname(pinned.source ?? ""), dirname(required.source ?? "")];
    return !isInside(app, gem) && GEMFILES.some((name) => this.directories.has(app, name));
  }
}

function read(directory: string, name: string, reader: Reader): RubyVersion | null {
  const source = join(directory, name);
  const version = reader(readOptional(source) ?? "", directory);
  return version ? { version, source } : null;
}

function versionAt(pattern: RegExp, text: string): number | null {
  return parseRubyVersion(pattern.exec(text)?.[1] ?? "");
}

function readVersionFile(text: string): number | null {
  return versionAt(/^\s*(?:ruby-)?(\d\S*)/m, text);
}

function readToolVersions(text: string): number | null {
  return versionAt(/^\s*ruby\s+(?:ruby-)?(\d\S*)/m, text);
}

function readLockfile(text: string): number | null {
  return versionAt(/^RUBY VERSION\s+ruby (\d\S*)/m, text);
}

/** The tool may be a string, a list or a table, and TOML has several ways to spell its key. */
function readMise(text: string): number | null {
  for (const section of text.replace(/#.*/g, "").split(/^\s*(?=\[[^\]\n]+\]+\s*$)/m)) {
    const table = /^\[(.+)\]/.exec(section)?.[1]?.trim();
    for (const [, key, value = ""] of section.matchAll(/^\s*([\w"':.]+)\s*=\s*(\[[^\]]*|.*)/gm)) {
      const path = (table ? `${table}.${key}` : `${key}`).replace(/["']|core:/g, "");
      if (!/^tools\.ruby(\.version)?$/.test(path)) continue;
      return versionAt(/(?:^\[?|version\s*=)\s*["'](?:ruby-|prefix:)?(\d[^"']*)/, value);
    }
  }
  return null;
}

function readGemfile(text: string, directory: string): number | null {
  const { version, file } = rubyOfGemfile(text);
  if (!file) return version;
  const named = readOptional(resolve(directory, file)) ?? "";
  return readVersionFile(named) ?? readToolVersions(named) ?? readMise(named) ?? version;
}
