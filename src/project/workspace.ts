import { join } from "node:path";
import type { CheckOptions } from "../check/request.js";
import { ConfigFiles } from "./config-files.js";
import { CONFIG_FILE, type Config, type IgnoreEntry } from "./config.js";
import { Directories } from "./directories.js";
import { Exclusions } from "./exclusions.js";
import { gemPluginsOf, isGemPlugin, lacksRailsVersion, NO_RAILS_VERSION } from "./gem-plugins.js";
import { ATTRIBUTES_FILE } from "./generated-files.js";
import { GitIgnores } from "./git-ignores.js";
import { memoize, type Recall } from "./memo.js";
import { Packages, ROOT_MARKERS, type PackageOptions } from "./packages.js";
import { directoryOf, pathFrom, shownPath } from "./paths.js";
import { findPlugin, type Plugin } from "./plugins.js";
import { PRETTIER_CONFIG_FILES, PrettierConfig } from "./prettier-config.js";
import { RootFiles } from "./project-files.js";
import { RUBY_VERSION_FILES, RubyVersions } from "./ruby-version.js";

/** What the command line adds to a project's settings. */
export type Choices = Partial<
  Pick<
    CheckOptions,
    "fix" | "only" | "except" | "advice" | "ignoresDirectives" | "addsTodoComments"
  >
> & {
  /** For finding out what the todo file still silences. */
  withoutTodo?: boolean;
};

/** The files that share a root and its settings. */
export interface Project {
  root: string;
  config: Config;
  /** That of the root. A gem below it may have another. */
  rubyVersion: number;
  /** `loadRules` turns them into rules. */
  plugins: Plugin[];
  /** The gems under `plugins` whose cops we carry. */
  gemPlugins: string[];
  files: RootFiles;
}

/** A file, and all that its check depends on besides its content. */
export interface FileSettings {
  file: string;
  project: Project;
  options: CheckOptions;
}

export interface WorkspaceOptions extends PackageOptions {
  /** For git. */
  env?: NodeJS.ProcessEnv;
  /** Nothing that the project names is run: no plugin, no Prettier config, and not git. */
  isUntrusted?: boolean;
  /** Hears once of each setting that has no effect. */
  notify?: (notice: string) => void;
  /** A run for each commit does not repeat which extensions and rules do not run. */
  isHook?: boolean;
  /** Hears of each directory that is looked into: those whose changes could matter. */
  onVisit?: (directory: string) => void;
  /** Hears of each file that counts whatever its name: a plugin's, or one that a rule read. */
  onUse?: (file: string) => void;
  /** Spares a run the slow readings of settings that an earlier one made. */
  recall?: Recall;
}

/** The files that have a say in what is skipped. */
export const EXCLUSION_FILES = [
  CONFIG_FILE,
  ...ROOT_MARKERS,
  ".prettierignore",
  ".gitignore",
  ATTRIBUTES_FILE,
];

const SETTINGS_FILES = new Set([
  ...[...EXCLUSION_FILES, ...PRETTIER_CONFIG_FILES, ...RUBY_VERSION_FILES],
  ".editorconfig",
]);

const FORMAT_RULE_NAMES = ["Layout", "Layout/Format"];

/** Whether a change to a file of this name calls for a new `Workspace`. Any YAML may be extended. */
export function isSettingsFile(name: string): boolean {
  return SETTINGS_FILES.has(name) || /\.(gemspec|ya?ml)$/.test(name);
}

/**
 * The settings of any file, by its absolute path. It reads everything once and keeps it, so make a
 * new one when the disk has changed. Broken settings raise a `UserError`.
 */
export class Workspace {
  readonly directories = new Directories((directory) => this.options.onVisit?.(directory));
  readonly rubyVersions = new RubyVersions(this.directories);
  readonly prettier: PrettierConfig;
  readonly configFiles: ConfigFiles;
  readonly packages: Packages;
  readonly exclusions: Exclusions;

  private readonly notices = new Set<string>();
  private readonly projectAt = memoize((root) => this.openProject(root));
  private readonly pluginsIn = memoize((configFile) => this.findPlugins(configFile));

  readonly projectOf = memoize(async (directory) =>
    this.projectAt((await this.packages.of(directory)).root),
  );

  /** What all the files of a directory share. */
  private readonly folderAt = memoize(async (directory) => {
    const { settings, ignores } = await this.packages.of(directory);
    return {
      project: await this.projectOf(directory),
      ignores,
      rubyVersion: this.rubyVersionIn(directory, settings.config),
    };
  });

  constructor(private readonly options: WorkspaceOptions) {
    const { cwd, env, notify, isUntrusted, recall } = options;
    const git = new GitIgnores(this.directories, env, notify, isUntrusted);
    this.prettier = new PrettierConfig(this.directories, notify, isUntrusted, recall);
    this.configFiles = new ConfigFiles(cwd, this.directories, notify, recall);
    this.packages = new Packages(options, this.directories, this.configFiles);
    this.exclusions = new Exclusions(cwd, this.directories, this.packages, git);
  }

  /** For a notice about settings that several packages may share. */
  notifyOnce(notice: string): void {
    if (!this.notices.has(notice)) this.options.notify?.(notice);
    this.notices.add(notice);
  }

  use(file: string): void {
    this.options.onUse?.(file);
  }

  /** Whether a search from the working directory would leave the file out, even with `erb: true`. */
  async excludes(file: string): Promise<boolean> {
    return (await this.exclusions.whySkipped(file, { isNamed: true })) !== null;
  }

  /** The line of its settings or its todo file that keeps a file from being formatted, if any. */
  async whyLayoutIsIgnored(file: string): Promise<string | null> {
    for (const { rules, place } of await this.ignoreEntriesFor(file)) {
      const name = rules?.find((rule) => FORMAT_RULE_NAMES.includes(rule));
      if (name) return `${place} ignores ${name}`;
    }
    return null;
  }

  /** Those of its settings and its todo file. */
  async ignoreEntriesFor(file: string): Promise<IgnoreEntry[]> {
    const lists = (await this.packages.ignoreListsOf(directoryOf(file))).own;
    return lists.flatMap((list) => list.entriesFor(file));
  }

  async rubyVersionOf(file: string): Promise<number> {
    const { config } = (await this.packages.of(directoryOf(file))).settings;
    return this.rubyVersionIn(directoryOf(file), config);
  }

  async settingsFor(file: string, choices: Choices = {}): Promise<FileSettings> {
    const { fix = "none", only = [], except = [], advice = false } = choices;
    const directory = directoryOf(file);
    const { project, ignores, rubyVersion } = await this.folderAt(directory);
    const ignored = [...except];
    for (const list of choices.withoutTodo
      ? ignores
      : (await this.packages.ignoreListsOf(directory)).own) {
      for (const { rules } of list.entriesFor(file)) ignored.push(...(rules ?? []));
    }
    const options = {
      path: pathFrom(project.root, file),
      format: await this.prettier.optionsFor(file),
      rubyVersion,
      rubyVersionIsExplicit: project.config.rubyVersion !== null,
      plugins: project.gemPlugins,
      targetRailsVersion: project.config.targetRailsVersion,
      fix,
      only,
      except: ignored,
      advice,
      ignoresDirectives: choices.ignoresDirectives || undefined,
      addsTodoComments: choices.addsTodoComments || undefined,
    };
    return { file, project, options };
  }

  private rubyVersionIn(directory: string, config: Config): number {
    return config.rubyVersion ?? this.rubyVersions.of(directory).version;
  }

  private async openProject(root: string): Promise<Project> {
    const { chain, config } = (await this.packages.of(root)).settings;
    const plugins = (await Promise.all(chain.map(({ file }) => this.pluginsIn(file)))).flat();
    const project = {
      root,
      config,
      rubyVersion: this.rubyVersionIn(root, config),
      plugins: [...new Map(plugins.map((plugin) => [plugin.file, plugin])).values()],
      gemPlugins: gemPluginsOf(chain),
      files: new RootFiles(root, (file) => this.use(file)),
    };
    if (!this.options.isHook && lacksRailsVersion(project)) {
      const lockfile = shownPath(this.options.cwd, join(root, "Gemfile.lock"));
      this.options.notify?.(`${lockfile}: ${NO_RAILS_VERSION}`);
    }
    return project;
  }

  private async findPlugins(configFile: string): Promise<Plugin[]> {
    const { config } = await this.configFiles.open(configFile);
    const names = config.plugins.filter((name) => !isGemPlugin(name));
    if (this.options.isUntrusted && names.length > 0) {
      const name = shownPath(this.options.cwd, configFile);
      this.options.notify?.(`${name}: An untrusted workspace runs no plugin: ${names.join(", ")}.`);
      return [];
    }
    const found = names.map((name) => findPlugin(name, configFile, (file) => this.use(file)));
    const forRuby = [...names.filter((_, index) => !found[index]), ...config.extendConfig];
    if (forRuby.length > 0 && !this.options.isHook) {
      const name = shownPath(this.options.cwd, configFile);
      this.options.notify?.(`${name}: Ruby extensions do not run here: ${forRuby.join(", ")}.`);
    }
    return found.filter((plugin) => plugin !== null);
  }
}
