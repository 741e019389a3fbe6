// The gems under `plugins` that need no Ruby here, as we carry their cops.
import type { ConfigFile } from "./config-files.js";
import type { Config, IgnoreEntry } from "./config.js";
import type { RootFiles } from "./project-files.js";

interface GemPlugin {
  /** What it adds to the default ignores. */
  ignores?: readonly string[];
  /** The gems whose minor versions its rules go by. */
  dependsOn?: readonly string[];
}

export const GEM_PLUGINS: Readonly<Record<string, GemPlugin>> = {
  "standard-rails": {
    ignores: ["bin/*", "db/*schema.rb", "log/**/*", "public/**/*", "storage/**/*"],
    dependsOn: ["railties", "rack"],
  },
  "rubocop-thread_safety": {},
  betterlint: {},
  // Standard always runs these two.
  "standard-performance": {},
  "standard-custom": {},
};

export function isGemPlugin(name: string): boolean {
  return Object.hasOwn(GEM_PLUGINS, name);
}

/** Those that a file of settings lists, or one that it extends. */
export function gemPluginsOf(chain: readonly ConfigFile[]): string[] {
  return [...new Set(chain.flatMap(({ config }) => config.plugins.filter(isGemPlugin)))].sort();
}

/** As in `standardrb`, `default_ignores: false` leaves these in force. */
export function pluginIgnoresOf(chain: readonly ConfigFile[]): IgnoreEntry[] {
  return gemPluginsOf(chain).flatMap((name) =>
    (GEM_PLUGINS[name]?.ignores ?? []).map((pattern) => ({ pattern, rules: null, place: name })),
  );
}

export const NO_RAILS_VERSION =
  "No version of Rails is locked, so the rules that need a version do not run. Run `bundle install`, or set `target_rails_version`.";

export function lacksRailsVersion(project: {
  config: Config;
  gemPlugins: readonly string[];
  files: RootFiles;
}): boolean {
  const { config, gemPlugins, files } = project;
  if (!gemPlugins.includes("standard-rails") || config.targetRailsVersion) return false;
  return !files.memory.askOfGems("railties");
}
