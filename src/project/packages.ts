import { dirname, parse } from "node:path";
import { NO_SETTINGS, type ConfigFiles, type Settings } from "./config-files.js";
import { CONFIG_FILE, DEFAULT_IGNORES, TODO_FILE } from "./config.js";
import type { Directories } from "./directories.js";
import { pluginIgnoresOf } from "./gem-plugins.js";
import { IgnoreList } from "./ignore-list.js";
import { memoize } from "./memo.js";
import { isInside } from "./paths.js";
import { GEMFILES } from "./ruby-version.js";

/** Besides `.standard.yml`, these mark a package's root. */
export const ROOT_MARKERS = [...GEMFILES, TODO_FILE];

/** An app or a gem. Default ignores and the paths that rules look for start at its root. */
export interface Package {
  root: string;
  /** The file that makes it a root, if one does. */
  marker: string | null;
  settings: Settings;
  /** The defaults, and those of the settings. */
  ignores: IgnoreList[];
}

export interface PackageOptions {
  cwd: string;
  /** Used for all files in place of the nearest `.standard.yml`. */
  configFile?: string;
  /** Used in place of the nearest `.standard_todo.yml`; null for none. */
  todoFile?: string | null;
  /** Whether a package within the working directory's goes by its own `ignore` lists alone. */
  ignoresParentExclusion?: boolean;
}

/** Tells which package a directory belongs to, and which `ignore` lists bear on it. */
export class Packages {
  private readonly nearestConfig;
  private readonly nearestTodo;
  private readonly nearestMarker;
  private readonly opened = new Map<string, Promise<Package>>();

  readonly of = memoize((directory): Promise<Package> => {
    const marker = this.markerOf(directory);
    const root = marker ? dirname(marker) : this.unmarkedRootOf(directory);
    const opened = this.opened.get(root) ?? this.open(root, marker);
    this.opened.set(root, opened);
    return opened;
  });

  /** `all` has the working directory's lists too, so that a vendored gem cannot opt back in. */
  readonly ignoreListsOf = memoize(async (directory) => {
    const [inner, current] = [await this.of(directory), await this.of(this.options.cwd)];
    const todoFile = this.todoFileOf(directory);
    const todo = todoFile ? await this.configFiles.open(todoFile) : NO_SETTINGS;
    const own = [...inner.ignores, ...todo.ignores];
    const inherits = !this.options.ignoresParentExclusion && isInside(current.root, inner.root);
    const outer = inherits ? current.ignores : [];
    return { own, all: [...new Set([...own, ...outer])] };
  });

  constructor(
    private readonly options: PackageOptions,
    private readonly directories: Directories,
    private readonly configFiles: ConfigFiles,
  ) {
    this.nearestConfig = directories.nearest([CONFIG_FILE]);
    this.nearestTodo = directories.nearest([TODO_FILE]);
    this.nearestMarker = directories.nearest(ROOT_MARKERS);
  }

  todoFileOf(directory: string): string | null {
    const { todoFile = this.nearestTodo(directory) } = this.options;
    return todoFile;
  }

  private configFileOf(directory: string): string | null {
    return this.options.configFile ?? this.nearestConfig(directory);
  }

  /** The nearer of the two, so that settings at the top of a monorepo move no package's root. */
  private markerOf(directory: string): string | null {
    const [config, marker] = [this.configFileOf(directory), this.nearestMarker(directory)];
    if (!config || !isInside(dirname(config), directory)) return marker;
    return marker && !isInside(dirname(marker), config) ? marker : config;
  }

  private unmarkedRootOf(directory: string): string {
    const { cwd } = this.options;
    if (isInside(cwd, directory)) return cwd;
    return this.directories.repositoryOf(directory) ?? parse(directory).root;
  }

  private async open(root: string, marker: string | null): Promise<Package> {
    const configFile = this.configFileOf(root);
    const settings = configFile ? await this.configFiles.open(configFile) : NO_SETTINGS;
    // From the top of the file system, `tmp/**/*` would mean all of /tmp.
    const hasDefaults = settings.config.defaultIgnores && root !== parse(root).root;
    const defaults = [...(hasDefaults ? DEFAULT_IGNORES : []), ...pluginIgnoresOf(settings.chain)];
    const ignores = [new IgnoreList(root, defaults), ...settings.ignores];
    return { root, marker, settings, ignores };
  }
}
