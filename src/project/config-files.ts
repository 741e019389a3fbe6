import { existsSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { CONFIG_FILE, DEFAULT_CONFIG, type Config } from "./config.js";
import type { Directories } from "./directories.js";
import { readSettings } from "./disk.js";
import { causeOf, UserError } from "./errors.js";
import { IgnoreList } from "./ignore-list.js";
import { findAnew, memoize, type Recall } from "./memo.js";
import { isInside, shownPath } from "./paths.js";

/** One file of settings, as it is written. */
export interface ConfigFile {
  file: string;
  config: Config;
}

/** A file of settings, joined with those that it extends. */
export interface Settings {
  /** Each comes after those that it extends. */
  chain: ConfigFile[];
  /** Its lists are the last file's own, as a path means nothing apart from the file that holds it. */
  config: Config;
  ignores: IgnoreList[];
}

export const NO_SETTINGS: Settings = { chain: [], config: DEFAULT_CONFIG, ignores: [] };

/** Of these, the last file to name one decides. The other settings are lists, and add up. */
const SINGLE_VALUES = [
  "defaultIgnores",
  "erb",
  "rubyVersion",
  "targetRailsVersion",
  "fix",
  "format",
  "parallel",
] as const;

/** A todo file can take longer to parse than a whole run from the cache. */
const SLOW_TO_PARSE = 2_000;

/** Reads each `.standard.yml` and todo file once. Broken settings raise a `UserError`. */
export class ConfigFiles {
  /** Every file that has been asked for. */
  readonly seen = new Set<string>();

  readonly open = memoize(async (file): Promise<Settings> => {
    const chain = [...new Set(await this.chainOf(file, []))];
    const config = { ...(await this.read(file)).config, places: {} };
    for (const { config: one } of chain) {
      Object.assign(config.places, one.places);
      for (const key of SINGLE_VALUES)
        if (one.places[key]) Object.assign(config, { [key]: one[key] });
    }
    return { chain, config, ignores: chain.flatMap((one) => ignoreListsOf(one, dirname(file))) };
  });

  private readonly read = memoize(async (file): Promise<ConfigFile> => {
    const name = shownPath(this.cwd, file);
    this.seen.add(file);
    // So that `--watch` hears of an extended file in a folder that the search passes by.
    this.directories.list(dirname(file));
    let text: string;
    try {
      text = readSettings(file);
    } catch (error) {
      throw new UserError(`${name}: ${causeOf(error)}`);
    }
    const notices: string[] = [];
    const parse = async (): Promise<{ config: Config; notices: string[] }> => {
      const { parseConfig } = await import("./config-parser.js");
      const notify = (notice: string): void => {
        notices.push(notice);
        this.notify(notice);
      };
      return { config: parseConfig(text, name, notify), notices };
    };
    const parsed = await (text.length > SLOW_TO_PARSE
      ? this.recall(`${file}\0${name}`, text, parse)
      : parse());
    if (parsed.notices !== notices) for (const notice of parsed.notices) this.notify(notice);
    return { file, config: parsed.config };
  });

  constructor(
    private readonly cwd: string,
    private readonly directories: Directories,
    private readonly notify: (notice: string) => void = () => {},
    private readonly recall: Recall = findAnew,
  ) {}

  private async chainOf(file: string, extenders: readonly string[]): Promise<ConfigFile[]> {
    const own = await this.read(file);
    const way = [...extenders, file];
    const chain: ConfigFile[] = [];
    for (const { path, place } of own.config.extends) {
      const base = configFileAt(resolve(dirname(file), path));
      if (!existsSync(base)) throw new UserError(`${place}: There is no file ${path} to extend.`);
      if (way.includes(base)) {
        const circle = [...way.slice(way.indexOf(base)), base];
        const names = circle.map((one) => shownPath(this.cwd, one)).join(" extends ");
        throw new UserError(`${place}: The settings extend themselves: ${names}.`);
      }
      chain.push(...(await this.chainOf(base, way)));
    }
    return [...chain, own];
  }
}

/** A folder stands for its `.standard.yml`. */
function configFileAt(path: string): string {
  return existsSync(path) && statSync(path).isDirectory() ? join(path, CONFIG_FILE) : path;
}

/** A shared file may lie beside a package. What it says of "any folder" holds in the package too. */
export function ignoreListsOf({ file, config }: ConfigFile, packageRoot: string): IgnoreList[] {
  const own = new IgnoreList(dirname(file), config.ignore);
  if (isInside(dirname(file), packageRoot)) return [own];
  const anywhere = config.ignore.filter(({ pattern }) => pattern.startsWith("**/"));
  return [own, new IgnoreList(packageRoot, anywhere)];
}
