import { readFileSync } from "node:fs";
import { dirname, parse } from "node:path";
import type { CheckOptions } from "../check/request.js";
import { CONFIG_FILE, DEFAULT_CONFIG, DEFAULT_IGNORES, TODO_FILE, type Config } from "./config.js";
import { Directories } from "./directories.js";
import { causeOf, UserError } from "./errors.js";
import { IgnoreList } from "./ignore-list.js";
import { memoize } from "./memo.js";
import { isInside, pathFrom, shownPath } from "./paths.js";
import { findPlugin, type Plugin } from "./plugins.js";
import { PRETTIER_CONFIG_FILES, PrettierConfig } from "./prettier-config.js";
import { RootFiles } from "./project-files.js";
import { GEMFILES, RUBY_VERSION_FILES, RubyVersions } from "./ruby-version.js";

/** What the command line adds to a project's settings. */
export type Choices = Partial<Pick<CheckOptions, "fix" | "only" | "except" | "advice">>;

/** The files that share a root and its `.standard.yml`. */
export interface Project {
  root: string;
  config: Config;
  ignores: IgnoreList;
  /** That of the root. A gem below it may have another. */
  rubyVersion: number;
  /** `loadRules` turns them into rules. */
  plugins: Plugin[];
  files: RootFiles;
}

/** A file, and all that its check depends on besides its content. */
export interface FileSettings {
  file: string;
  project: Project;
  options: CheckOptions;
}

export interface WorkspaceOptions {
  cwd: string;
  /** Used for all files in place of the nearest `.standard.yml`. */
  configFile?: string;
  /** Used in place of the nearest `.standard_todo.yml`; null for none. */
  todoFile?: string | null;
  /** Hears once of each setting that has no effect. */
  notify?: (notice: string) => void;
  /** Hears of each directory that is looked into: those whose changes could matter. */
  onVisit?: (directory: string) => void;
}

/** Without a `.standard.yml`, these mark a project's root. */
const ROOT_MARKERS = [...GEMFILES, TODO_FILE];

const SETTINGS_FILES = new Set([
  ...[CONFIG_FILE, ...ROOT_MARKERS, ...PRETTIER_CONFIG_FILES],
  ...[".editorconfig", ".prettierignore", ".gitignore"],
  ...RUBY_VERSION_FILES,
]);

/** Whether a change to a file of this name calls for a new `Workspace`. */
export function isSettingsFile(name: string): boolean {
  return SETTINGS_FILES.has(name) || name.endsWith(".gemspec");
}

/**
 * The settings of any file, by its absolute path. It reads everything once and keeps it, so make a
 * new one when the disk has changed. Broken settings raise a `UserError`.
 */
export class Workspace {
  readonly directories = new Directories((directory) => this.options.onVisit?.(directory));
  readonly rubyVersions = new RubyVersions(this.directories);
  private readonly prettier = new PrettierConfig(this.directories);
  private readonly nearestConfig = this.directories.nearest([CONFIG_FILE]);
  private readonly nearestTodo = this.directories.nearest([TODO_FILE]);
  private readonly nearestMarker = this.directories.nearest(ROOT_MARKERS);
  private readonly nearestRepository = this.directories.nearest([".git"]);
  private readonly projectAt = memoize((root) => this.openProject(root));

  private readonly todoListIn = memoize(
    async (file) => new IgnoreList(dirname(file), (await this.readConfig(file)).ignore),
  );

  /** The working directory's list counts too, so that a vendored gem cannot opt back in. */
  private readonly ignoreListsOf = memoize(async (directory) => {
    const { cwd, todoFile = this.nearestTodo(directory) } = this.options;
    const [own, current] = [await this.projectOf(directory), await this.projectOf(cwd)];
    const inner = todoFile ? [own.ignores, await this.todoListIn(todoFile)] : [own.ignores];
    const isNested = own !== current && isInside(current.root, own.root);
    return { inner, all: isNested ? [...inner, current.ignores] : inner };
  });

  readonly projectOf = memoize((directory) => this.projectAt(this.rootOf(directory)));

  constructor(private readonly options: WorkspaceOptions) {}

  /** Whether `ignore`, the default ignores or the todo file leave the file out altogether. */
  async excludes(file: string): Promise<boolean> {
    const { all } = await this.ignoreListsOf(dirname(file));
    return all.some((list) => list.excludesFile(file));
  }

  async excludesDirectory(directory: string): Promise<boolean> {
    const { all } = await this.ignoreListsOf(dirname(directory));
    return all.some((list) => list.excludesDirectory(directory));
  }

  async settingsFor(file: string, choices: Choices = {}): Promise<FileSettings> {
    const { fix = "none", only = [], except = [], advice = false } = choices;
    const project = await this.projectOf(dirname(file));
    const { inner } = await this.ignoreListsOf(dirname(file));
    const options = {
      path: pathFrom(project.root, file),
      format: await this.prettier.optionsFor(file),
      rubyVersion: project.config.rubyVersion ?? this.rubyVersions.of(dirname(file)).version,
      rubyVersionIsExplicit: project.config.rubyVersion !== null,
      fix,
      only,
      except: [...except, ...inner.flatMap((list) => list.rulesIgnoredIn(file))],
      advice,
    };
    return { file, project, options };
  }

  private rootOf(directory: string): string {
    const { cwd, configFile = this.nearestConfig(directory) } = this.options;
    const marker = configFile ?? this.nearestMarker(directory);
    if (marker) return dirname(marker);
    if (isInside(cwd, directory)) return cwd;
    return dirname(this.nearestRepository(directory) ?? parse(directory).root);
  }

  private async openProject(root: string): Promise<Project> {
    const { configFile = this.nearestConfig(root) } = this.options;
    const config = configFile ? await this.readConfig(configFile) : DEFAULT_CONFIG;
    // From the top of the file system, `tmp/**/*` would mean all of /tmp.
    const defaults = config.defaultIgnores && root !== parse(root).root ? DEFAULT_IGNORES : [];
    return {
      root,
      config,
      ignores: new IgnoreList(root, [...defaults, ...config.ignore]),
      rubyVersion: config.rubyVersion ?? this.rubyVersions.of(root).version,
      plugins: configFile ? this.findPlugins(config, configFile) : [],
      files: new RootFiles(root),
    };
  }

  private findPlugins(config: Config, configFile: string): Plugin[] {
    const found = config.plugins.map((name) => findPlugin(name, configFile));
    const forRuby = [...config.plugins.filter((_, index) => !found[index]), ...config.extendConfig];
    if (forRuby.length > 0) {
      const name = shownPath(this.options.cwd, configFile);
      this.options.notify?.(`${name}: Ruby extensions do not run here: ${forRuby.join(", ")}.`);
    }
    return found.filter((plugin) => plugin !== null);
  }

  private async readConfig(file: string): Promise<Config> {
    const { cwd, notify = () => {} } = this.options;
    const { parseConfig } = await import("./config-parser.js");
    const name = shownPath(cwd, file);
    try {
      return parseConfig(readFileSync(file, "utf8"), name, notify);
    } catch (error) {
      throw error instanceof UserError ? error : new UserError(`${name}: ${causeOf(error)}`);
    }
  }
}
