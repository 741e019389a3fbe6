import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { LineCounter, parseDocument } from "yaml";
import type { Directories } from "../../../project/directories.js";
import { causeOf, UserError } from "../../../project/errors.js";
import { shownPath } from "../../../project/paths.js";
import { expandGlob } from "../patterns.js";
import { listed } from "../wording.js";
import { renderErb, UNKNOWN } from "./erb.js";

/** The text of a `!ruby/regexp`, slashes and flags included. */
export class RubyRegexp {
  constructor(readonly source: string) {}
}

/** One value of a setting, or one item of its list. */
export interface Value {
  value: unknown;
  file: string;
}

/** The settings of `AllCops`, a department or a cop. */
export type Section = Map<string, Value[]>;

export type RubocopConfig = Map<string, Section>;

type Mapping = Record<string, unknown>;

const REGEXP_TAG = { tag: "!ruby/regexp", resolve: (source: string) => new RubyRegexp(source) };
const INHERIT_MODE = "inherit_mode";

/** Reads a `.rubocop.yml` with the local files that it inherits, as RuboCop merges them. */
export class RubocopReader {
  /** What only Ruby or the network could have told. */
  readonly left = new Set<string>();

  /** `qualify` gives the full name of a cop that is written by a short or old one. */
  constructor(
    private readonly cwd: string,
    private readonly directories: Directories,
    private readonly qualify: (name: string) => string,
  ) {}

  read(file: string, heirs: readonly string[] = []): RubocopConfig {
    const settings = this.parse(file);
    const gems = Object.keys(asMapping(settings.inherit_gem));
    if (gems.length > 0)
      this.leave(file, `inherit_gem: The settings in ${listed(gems)} were not read.`);
    const extensions = [settings.require, settings.plugins]
      .flatMap(asList)
      .flatMap((one) => (typeof one === "string" ? one : Object.keys(asMapping(one))));
    if (extensions.length > 0) {
      this.leave(file, `Ruby extensions do not run here: ${listed(extensions)}.`);
    }

    // Of two parents the later counts, and the file itself counts most.
    return this.parentsOf(file, settings, [...heirs, file]).reduceRight(
      (config, parent) => inherit(this.read(parent, [...heirs, file]), config),
      this.sectionsOf(settings, file),
    );
  }

  /** Paths start beside a file that is named `.rubocop*`, and else where RuboCop is run. */
  baseOf(file: string): string {
    return basename(file).startsWith(".rubocop") ? dirname(file) : this.cwd;
  }

  leave(file: string, what: string, line?: number): void {
    this.left.add(`${shownPath(this.cwd, file)}${line ? `:${line}` : ""}: ${what}`);
  }

  private parentsOf(file: string, settings: Mapping, heirs: readonly string[]): string[] {
    return asList(settings.inherit_from).flatMap((written) => {
      const name = String(written);
      const skip = (why: string): [] => {
        this.leave(file, `inherit_from: ${name} ${why}.`);
        return [];
      };
      if (/^https?:\/\//.test(name)) return skip("is remote, and was not fetched");
      const files = /[*?[{]/.test(name)
        ? expandGlob(name, dirname(file), this.directories)
        : [resolve(dirname(file), name)];
      if (!files.every(existsSync)) return skip("does not exist");
      return files.some((one) => heirs.includes(one)) ? skip("leads in a circle") : files;
    });
  }

  private sectionsOf(settings: Mapping, file: string): RubocopConfig {
    const config: RubocopConfig = new Map();
    for (const [name, mapping] of Object.entries(settings)) {
      if (!/^[A-Z]/.test(name) && name !== INHERIT_MODE) continue;
      const entries = Object.entries(asMapping(mapping));
      const section = entries.map(([key, values]): [string, Value[]] => [
        key,
        asList(values).map((value) => ({ value, file })),
      ]);
      config.set(this.qualify(name), new Map(section));
    }
    return config;
  }

  private parse(file: string): Mapping {
    const name = shownPath(this.cwd, file);
    try {
      const template = readFileSync(file, "utf8");
      const { text, skippedLines } = renderErb(template);
      for (const line of skippedLines)
        this.leave(file, "This ERB needs Ruby, and was skipped.", line);
      const lineCounter = new LineCounter();
      const style = { version: "1.1", uniqueKeys: false, prettyErrors: false } as const;
      const document = parseDocument(text, { ...style, lineCounter, customTags: [REGEXP_TAG] });
      const [error] = document.errors;
      if (error) {
        const place =
          text === template ? `:${lineCounter.linePos(error.pos[0]).line}` : ", without its ERB";
        throw new UserError(`${name}${place}: Invalid YAML: ${error.message}`);
      }
      const settings: unknown = document.toJS({ maxAliasCount: 10_000 }) ?? {};
      if (asMapping(settings) === settings) return asMapping(settings);
      throw new UserError(`${name}: Expected settings such as \`AllCops:\`.`);
    } catch (error) {
      throw error instanceof UserError ? error : new UserError(`${name}: ${causeOf(error)}`);
    }
  }
}

/** A setting replaces its parent's, unless `inherit_mode` asks for both. */
function inherit(parent: RubocopConfig, heir: RubocopConfig): RubocopConfig {
  const general = new Map([...(parent.get(INHERIT_MODE) ?? []), ...(heir.get(INHERIT_MODE) ?? [])]);
  const mergesAll = general.get("merge")?.some(({ value }) => value === "Exclude") ?? false;
  const config = new Map(heir);
  for (const [name, inherited] of parent) {
    const own: Section = heir.get(name) ?? new Map();
    const section = new Map([...inherited, ...own]);
    if (mergesExcludes(own) ?? mergesExcludes(inherited) ?? mergesAll) {
      section.set(
        "Exclude",
        [inherited, own].flatMap((one) => one.get("Exclude") ?? []),
      );
    }
    // A department that the heir turns off takes along the cops that the parent turned on.
    const isOverruled = [...heir].some(
      ([department, settings]) => name.startsWith(`${department}/`) && isOff(settings),
    );
    if (isOverruled && !own.has("Enabled")) section.delete("Enabled");
    config.set(name, section);
  }
  return config;
}

export function isOff(section: Section | undefined): boolean {
  return section?.get("Enabled")?.[0]?.value === false;
}

function mergesExcludes(section: Section): boolean | undefined {
  const { merge, override } = asMapping(section.get(INHERIT_MODE)?.[0]?.value);
  if (asList(override).includes("Exclude")) return false;
  return asList(merge).includes("Exclude") || undefined;
}

function asMapping(value: unknown): Mapping {
  return value && typeof value === "object" && !Array.isArray(value) ? (value as Mapping) : {};
}

/** Without what ERB left unknown. */
function asList(value: unknown): unknown[] {
  return [value].flat(2).filter((one) => {
    const text = one instanceof RubyRegexp ? one.source : one;
    return (
      text !== null && text !== undefined && !(typeof text === "string" && text.includes(UNKNOWN))
    );
  });
}
