// Which Ruby files a change to some other file bears on, for `--changed` and `--staged`.
import { basename, dirname, sep } from "node:path";
import { GEM_LOCKFILES } from "../lint/facts/gems.js";
import { isTemplate } from "../syntax/ruby-files.js";
import { ignoreListsOf } from "./config-files.js";
import { parseConfig } from "./config-parser.js";
import { CONFIG_FILE, TODO_FILE } from "./config.js";
import { UserError } from "./errors.js";
import { gemChangesBetween, namesGem, type GemChange } from "./gem-changes.js";
import { GEM_PLUGINS } from "./gem-plugins.js";
import { ATTRIBUTES_FILE } from "./generated-files.js";
import { prettierIgnoreTest } from "./ignore-files.js";
import { memoize } from "./memo.js";
import { isInside, pathFrom } from "./paths.js";
import { sourcesOf } from "./plugins.js";
import { manifestSettings, PRETTIER_CONFIG_FILES, sharedConfigOf } from "./prettier-config.js";
import { GEMFILES, rubyVersionIn } from "./ruby-version.js";
import type { Workspace } from "./workspace.js";

export const SCHEMA_FILE = "db/schema.rb";

const LOCKFILES = ["package-lock.json", "yarn.lock", "pnpm-lock.yaml", "bun.lock"];

/** A file with its two texts, which are read only if they matter. Null where it does not exist. */
export interface Change {
  file: string;
  before(): string | null;
  after(): string | null;
}

/** A rule may read a project's file for some Ruby files only, and it takes a check to tell which. */
export type Bearing = "certain" | "if read" | null;

/** What one text of a file of settings says of a Ruby file. Equal gists check alike. */
type Gist = (file: string, root: string) => unknown;

export class Influence {
  private readonly sourcesOf = memoize((module) => sourcesOf(module));
  private readonly gists = new Map<Change, Gist[]>();
  private readonly gemChanges = new Map<Change, GemChange[]>();

  /** The files that a directory's settings come from, whatever their names. */
  private readonly settingsOf = memoize(async (directory) => {
    const { packages, configFiles, prettier, projectOf } = this.workspace;
    const todoFile = packages.todoFileOf(directory);
    const todo = todoFile ? (await configFiles.open(todoFile)).chain : [];
    const { chain } = (await packages.of(directory)).settings;
    const { root, plugins, gemPlugins } = await projectOf(directory);
    const rules = plugins.flatMap(({ file }) => [...this.sourcesOf(file)]);
    const prettierConfig = prettier.configFileFor(directory);
    const configs = prettierConfig
      ? [prettierConfig, sharedConfigOf(prettierConfig) ?? []].flat()
      : [];
    const formatting = configs.flatMap((file) => [...this.sourcesOf(file).keys()]);
    return {
      root,
      yaml: new Set([...chain, ...todo].map(({ file }) => file)),
      modules: new Set([...rules.map(([file]) => file), ...formatting]),
      ruleTexts: rules.map(([, text]) => text),
      gems: gemPlugins.flatMap((name) => GEM_PLUGINS[name]?.dependsOn ?? []),
      hasPackagedRules: plugins.some(({ file }) => file.split(sep).includes("node_modules")),
    };
  });

  constructor(private readonly workspace: Workspace) {}

  /** The changes that may bear on the files of a directory, each with a test for one such file. */
  async over(
    directory: string,
    changes: readonly Change[],
  ): Promise<{ change: Change; bearingOn(file: string): Bearing }[]> {
    const { root, yaml, modules, ruleTexts, gems, hasPackagedRules } =
      await this.settingsOf(directory);
    return changes.flatMap((change) => {
      const name = basename(change.file);
      const isAbove = isInside(dirname(change.file), directory);
      const isYaml = yaml.has(change.file) || (isAbove && [CONFIG_FILE, TODO_FILE].includes(name));
      const gistOf = isYaml ? settingsGist : (isAbove && gistByName(name)) || null;
      const read = gistOf ?? (modules.has(change.file) ? wholeText : null);
      const always = (bearing: Bearing): { change: Change; bearingOn(): Bearing } => ({
        change,
        bearingOn: () => bearing,
      });
      if (isAbove && GEM_LOCKFILES.includes(name)) {
        const matters = ({ gem, isMinor }: GemChange): boolean =>
          (isMinor && gems.includes(gem)) || ruleTexts.some((text) => namesGem(text, gem));
        if (this.gemChangesIn(change).some(matters)) return always("certain");
      }
      if (read) {
        const gists =
          this.gists.get(change) ??
          [change.before(), change.after()].map((text) =>
            read(text?.replaceAll("\r\n", "\n") ?? null, change.file),
          );
        this.gists.set(change, gists);
        const bearingOn = (file: string): Bearing =>
          new Set(gists.map((gist) => gist(file, root))).size > 1 ? "certain" : null;
        return { change, bearingOn };
      }
      if (isAbove && hasPackagedRules && LOCKFILES.includes(name)) return always("certain");
      const path = pathFrom(root, change.file);
      const isNamed = path === SCHEMA_FILE || ruleTexts.some((text) => text.includes(path));
      return isNamed ? always("if read") : [];
    });
  }

  private gemChangesIn(change: Change): GemChange[] {
    const known = this.gemChanges.get(change) ?? gemChangesBetween(change.before(), change.after());
    this.gemChanges.set(change, known);
    return known;
  }
}

type GistReader = (text: string | null, source: string) => Gist;

const wholeText: GistReader = (text) => () => text;

/** So that a new gem or package, the commonest of changes, does not call for a whole run. */
function gistByName(name: string): GistReader | null {
  const forAll =
    (read: (text: string | null, source: string) => unknown): GistReader =>
    (text, source) => {
      const gist = JSON.stringify(read(text, source) ?? null);
      return () => gist;
    };
  const versionIn = rubyVersionIn(name);
  if (versionIn) {
    const marksRoot = GEMFILES.includes(name);
    return forAll((text, source) => [
      marksRoot && text === null,
      versionIn(text ?? "", dirname(source)),
    ]);
  }
  if (name === "package.json") return forAll((text) => manifestSettings(text ?? ""));
  if (name === ATTRIBUTES_FILE) return forAll((text) => text?.match(/.*linguist-generated.*/g));
  if (name === ".prettierignore") return (text, source) => prettierIgnoreTest(text ?? "", source);
  return name === ".editorconfig" || PRETTIER_CONFIG_FILES.includes(name) ? wholeText : null;
}

function settingsGist(text: string | null, source: string): Gist {
  if (text === null) return () => null;
  try {
    const config = parseConfig(text, source, () => {});
    const listsAt = memoize((root) => ignoreListsOf({ file: source, config }, root));
    const { defaultIgnores, rubyVersion, plugins, targetRailsVersion } = config;
    const bases = config.extends.map(({ path }) => path);
    const general = [defaultIgnores, rubyVersion, plugins, targetRailsVersion, bases];
    return (file, root) => {
      const entries = listsAt(root).flatMap((list) => list.entriesFor(file));
      return JSON.stringify([
        general,
        isTemplate({ path: file }) && config.erb,
        entries.flatMap(({ rules }) => rules).sort(),
      ]);
    };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return () => text;
  }
}
