import { join } from "node:path";
import { DEFAULT_RUBY_VERSION } from "../lint/rule.js";
import type { Directories } from "./directories.js";
import { readOptional } from "./disk.js";
import { parentOf } from "./paths.js";

/** In order of precedence: the name of a file, and where in it the version stands. */
const SOURCES: [name: RegExp, version: RegExp][] = [
  [/^\.ruby-version$/, /^\s*(?:ruby-)?(\d\S*)/],
  [/^\.tool-versions$/, /^ruby\s+(?:ruby-)?(\d\S*)/m],
  [/^(Gemfile\.lock|gems\.locked)$/, /^RUBY VERSION\s+ruby (\d\S*)/m],
  [/\.gemspec$/, /^[^#\n]*\.required_ruby_version\s*=.*?["'](?:>=?|~>|=)?\s*(\d[\d.]*)/m],
];

/** Major and minor: 3.1 for "3.1.4". */
export function parseRubyVersion(text: string): number | null {
  const version = /^\d+(\.\d+)?/.exec(text);
  return version && Number(version[0]);
}

/** From the nearest directory in which a file names a version. */
export function detectRubyVersion(directory: string, directories: Directories): number {
  const names = [...directories.list(directory).entries.keys()];
  for (const [name, pattern] of SOURCES) {
    for (const file of names.filter((one) => name.test(one))) {
      const text = readOptional(join(directory, file)) ?? "";
      const version = parseRubyVersion(pattern.exec(text)?.[1] ?? "");
      if (version) return version;
    }
  }
  const parent = parentOf(directory);
  return parent ? detectRubyVersion(parent, directories) : DEFAULT_RUBY_VERSION;
}
