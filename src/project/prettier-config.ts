import { createRequire } from "node:module";
import { devNull } from "node:os";
import { basename, resolve } from "node:path";
import type { FormatOptions } from "../format/options.js";
import type { Directories } from "./directories.js";
import { readOptional, wideEncodingOfFile } from "./disk.js";
import { EditorConfigs } from "./editor-config.js";
import { causeOf, UserError } from "./errors.js";
import { IgnoreFiles } from "./ignore-files.js";
import { findAnew, memoize, type Recall } from "./memo.js";
import { directoryOf } from "./paths.js";

type Settings = Record<string, unknown>;

const NO_OPTIONS: FormatOptions = {};

const SCRIPT_EXTENSIONS = ["js", "ts", "mjs", "mts", "cjs", "cts"];
const MANIFESTS = ["package.json", "package.yaml"];

/** In the order in which Prettier looks for them. */
export const PRETTIER_CONFIG_FILES = [
  ...MANIFESTS,
  ...["", ".json", ".yml", ".yaml", ".json5"].map((extension) => `.prettierrc${extension}`),
  ...SCRIPT_EXTENSIONS.flatMap((end) => [`.prettierrc.${end}`, `prettier.config.${end}`]),
  ".prettierrc.toml",
];

const isWidth = (value: unknown): boolean =>
  value === Infinity || (Number.isInteger(value) && Number(value) >= 0);
const isBoolean = (value: unknown): boolean => typeof value === "boolean";

const OPTION_CHECKS: Record<keyof FormatOptions, typeof isWidth> = {
  printWidth: isWidth,
  tabWidth: isWidth,
  trailingComma: (value) => ["none", "es5", "all"].includes(String(value)),
  rubyPlugins: (value) => typeof value === "string",
  endOfLine: (value) => ["lf", "crlf", "cr", "auto"].includes(String(value)),
  requirePragma: isBoolean,
  insertPragma: isBoolean,
  checkIgnorePragma: isBoolean,
};

/** The options that `prettier --write` would use. Prettier is loaded only where it has a say. */
export class PrettierConfig {
  readonly configFileFor: (directory: string) => string | null;
  private readonly editorConfigs: EditorConfigs;
  /** Prettier's answer for each sort of file that an `.editorconfig` bears on. */
  private readonly merged = new Map<string, FormatOptions>();
  private readonly plainOptionsOf = memoize(readPlainOptions);
  private prettier: Promise<typeof import("prettier")> | undefined;

  private readonly ignoreFiles: IgnoreFiles;

  constructor(
    private readonly directories: Directories,
    private readonly notify?: (notice: string) => void,
    private readonly isUntrusted = false,
    private readonly recall: Recall = findAnew,
  ) {
    this.configFileFor = directories.nearest(PRETTIER_CONFIG_FILES, holdsConfig);
    this.editorConfigs = new EditorConfigs(directories, notify);
    this.ignoreFiles = new IgnoreFiles(".prettierignore", directories);
  }

  /** The `.prettierignore` that names the file, if one does. */
  ignoreFileOf(file: string): string | null {
    return this.ignoreFiles.ignoring(file);
  }

  /** Null for a file under `.prettierignore`, or under a config that may not be run. */
  async optionsFor(file: string): Promise<FormatOptions | null> {
    const directory = directoryOf(file);
    if (this.ignoreFileOf(file)) return null;

    const configFile = this.configFileFor(directory);
    try {
      if (this.isUntrusted) return await this.resolveUntrusted(file, configFile);
      return await this.resolve(file, configFile);
    } catch (error) {
      const wide = configFile && wideEncodingOfFile(configFile);
      const cause = wide
        ? `Prettier cannot read ${wide}. Save the file as UTF-8.`
        : causeOf(error).split("\n", 2).join(" ");
      throw new UserError(`${configFile ?? ".editorconfig"}: ${cause}`);
    }
  }

  /** The file that gives each option which is set. Of several `.editorconfig`s, the nearest. */
  async sourcesFor(file: string): Promise<Map<string, string | null>> {
    const names = Object.keys((await this.optionsFor(file)) ?? {});
    const configFile = this.configFileFor(directoryOf(file));
    const editorConfig = this.directories.nearest([".editorconfig"])(directoryOf(file));
    const own = await this.ownOptions(file, configFile);
    return new Map(names.map((name) => [name, name in own ? configFile : editorConfig]));
  }

  /** Without those of `.editorconfig`. */
  private async ownOptions(file: string, configFile: string | null): Promise<FormatOptions> {
    const plain = configFile ? this.plainOptionsOf(configFile) : NO_OPTIONS;
    return plain ?? this.askPrettier(file, { editorconfig: false });
  }

  private async resolve(file: string, configFile: string | null): Promise<FormatOptions> {
    const own = await this.ownOptions(file, configFile);
    const sort = this.editorConfigs.sortOf(file);
    if (!sort) return own;

    const key = sort + JSON.stringify(own);
    const merged = this.merged.get(key) ?? (await this.mergedOptions(file, key));
    this.merged.set(key, merged);
    return merged;
  }

  /** No layout is better than one at a width that the project may not have. */
  private async resolveUntrusted(
    file: string,
    configFile: string | null,
  ): Promise<FormatOptions | null> {
    const { readDataConfig } = await import("./prettier-data.js");
    const own = configFile ? readDataConfig(configFile, file) : {};
    if (!own) {
      this.notify?.(`${configFile}: It is not read in an untrusted workspace, so layout is off.`);
      return null;
    }
    const shared = this.editorConfigs.sortOf(file)
      ? await this.askPrettier(file, { editorconfig: true, config: devNull })
      : {};
    return { ...shared, ...pickOptions(own) };
  }

  /** Loading Prettier takes as long as a whole run from the cache. */
  private mergedOptions(file: string, key: string): Promise<FormatOptions> {
    const ask = (): Promise<FormatOptions> => this.askPrettier(file, { editorconfig: true });
    // A sort that names the file has no other member.
    const manifest = !key.includes(`${file}\0`) && prettierManifest();
    return manifest ? this.recall(key, manifest + this.editorConfigs.textOver(file), ask) : ask();
  }

  private async askPrettier(
    file: string,
    options: { editorconfig: boolean; config?: string },
  ): Promise<FormatOptions> {
    // Its cache would outlive ours in an editor or under `--watch`.
    this.prettier ??= import("prettier").then(async (prettier) => {
      await prettier.clearConfigCache();
      return prettier;
    });
    const { resolveConfig } = await this.prettier;
    return pickOptions((await resolveConfig(file, options)) ?? {});
  }
}

function prettierManifest(): string | null {
  try {
    return readOptional(createRequire(import.meta.url).resolve("prettier/package.json"));
  } catch {
    return null;
  }
}

/** What a `package.json` has for Prettier. */
export function manifestSettings(text: string): unknown {
  return parseObject(text)?.prettier;
}

/** The file that a config names in place of settings of its own, if it does so by path. */
export function sharedConfigOf(configFile: string): string | null {
  const text = readOptional(configFile) ?? "";
  const value = basename(configFile) === "package.json" ? manifestSettings(text) : text;
  const path = typeof value === "string" && /^\s*["']?(\.\.?\/[^"'\s]+)/.exec(value)?.[1];
  return path ? resolve(directoryOf(configFile), path) : null;
}

function holdsConfig(file: string): boolean {
  if (!MANIFESTS.includes(basename(file))) return true;
  const text = readOptional(file) ?? "";
  return file.endsWith(".json") ? !!manifestSettings(text) : /^prettier:/m.test(text);
}

/** The options of a JSON config that treats all files alike; null for any other config. */
function readPlainOptions(file: string): FormatOptions | null {
  const json = parseObject(readOptional(file) ?? "");
  const settings = basename(file) === "package.json" ? asObject(json?.prettier) : json;
  return settings && !settings.overrides ? pickOptions(settings) : null;
}

function parseObject(text: string): Settings | null {
  try {
    return asObject(JSON.parse(text));
  } catch {
    return null;
  }
}

function asObject(value: unknown): Settings | null {
  return typeof value === "object" ? (value as Settings | null) : null;
}

function pickOptions(settings: Settings): FormatOptions {
  const options: Settings = {};
  for (const [name, isValid] of Object.entries(OPTION_CHECKS)) {
    const value = settings[name];
    if (value === undefined) continue;
    if (!isValid(value)) throw new UserError(`${name} cannot be ${JSON.stringify(value)}.`);
    options[name] = value;
  }
  return options;
}
