import { basename, dirname, join } from "node:path";
import type { IgnoreEntry } from "../../../project/config.js";
import type { Directories } from "../../../project/directories.js";
import { isInside, pathFrom, shownPath } from "../../../project/paths.js";
import { parseRubyVersion } from "../../../project/ruby-version.js";
import { type Imported, type Layout, SINGLE_QUOTES } from "../imported.js";
import { directoriesUpFrom, findSettings, RUBOCOP_FILES } from "../other-tools.js";
import { literally, matchesOf, rebase } from "../patterns.js";
import { isOff, type RubocopConfig, RubocopReader, RubyRegexp, type Value } from "./config.js";
import {
  copsLeft,
  INDENTATION,
  LINE_LENGTH,
  namesToSkip,
  namesTurnedOff,
  qualifyCop,
} from "./cops.js";

const [RUBOCOP_FILE = ""] = RUBOCOP_FILES;
const EVERY_FILE = "**/*";
/** A `Max` beyond this is a way to turn the cop off, and no width that anyone wants filled. */
const WIDEST = 200;

/** An entry of ours, and the file of RuboCop's that asked for it. */
type Traced = IgnoreEntry & { file: string };

/** `files` are the project's Ruby files. Null if RuboCop has no settings for it. */
export function importRubocop(
  cwd: string,
  files: readonly string[],
  directories: Directories,
): Imported | null {
  const file = findSettings(RUBOCOP_FILES, cwd, directories);
  return file ? new RubocopImport(cwd, files, directories).from(file) : null;
}

class RubocopImport {
  private readonly reader: RubocopReader;

  constructor(
    private readonly cwd: string,
    private readonly files: readonly string[],
    private readonly directories: Directories,
  ) {
    this.reader = new RubocopReader(cwd, directories, qualifyCop);
  }

  from(file: string): Imported {
    const config = this.reader.read(file);
    const entries = [...this.entriesOf(config, this.cwd), ...this.excludedFromAbove(file)];
    entries.push(...this.nestedEntries(entries));
    const version = valueOf(config, "AllCops", "TargetRubyVersion")?.value;
    const layout = this.layoutOf(config);
    this.noteWhatStaysBehind(config, file);
    const source = pathFrom(this.cwd, file);
    return {
      source,
      ignore: entries.filter((entry) => !isTodo(entry)),
      todo: entries.filter(isTodo),
      rubyVersion: parseRubyVersion(String(version)) ?? undefined,
      layout,
      left: [...this.reader.left, ...copsLeft(config).map((what) => `${source}: ${what}`)],
    };
  }

  /** `scope` is the directory that the settings hold in. */
  private entriesOf(config: RubocopConfig, scope: string): Traced[] {
    const prefix = scope === this.cwd ? "" : `${literally(pathFrom(this.cwd, scope))}/`;
    return [...config].flatMap(([name, section]) => {
      const enabled = section.get("Enabled")?.[0];
      const off = enabled && isOff(section) ? namesTurnedOff(name, config) : [];
      const whole =
        enabled && off.length > 0
          ? [{ pattern: prefix + EVERY_FILE, rules: off, file: enabled.file }]
          : [];
      const rules = name === "AllCops" ? null : namesToSkip(name);
      if (rules?.length === 0 || off.includes(name)) return whole;
      const excluded = (section.get("Exclude") ?? []).flatMap((value) =>
        this.globsOf(value, scope).map((glob) => ({
          pattern: prefix + glob,
          rules,
          file: value.file,
        })),
      );
      return [...whole, ...excluded];
    });
  }

  private globsOf({ value, file }: Value, scope: string): string[] {
    if (!(value instanceof RubyRegexp))
      return rebase(String(value), this.reader.baseOf(file), scope);
    const regexp = toRegExp(value);
    const what = regexp
      ? "Globs cannot say it, so the files that it matches today were listed."
      : "It needs Ruby, and was skipped.";
    this.reader.leave(file, `!ruby/regexp ${value.source}: ${what}`);
    const globs = regexp ? matchesOf(regexp, this.files, this.cwd) : [];
    return globs.flatMap((glob) => rebase(glob, this.cwd, scope));
  }

  /** What the topmost file leaves out stays out, whether or not a package inherits from it. */
  private excludedFromAbove(own: string): Traced[] {
    const top = directoriesUpFrom(this.cwd, this.directories).findLast((directory) =>
      this.directories.has(directory, RUBOCOP_FILE),
    );
    if (!top || top === dirname(own)) return [];
    const config = this.reader.read(join(top, RUBOCOP_FILE));
    return this.entriesOf(config, this.cwd).filter(({ rules }) => !rules);
  }

  /** What a file such as `spec/.rubocop.yml` adds for its own directory. */
  private nestedEntries(known: readonly Traced[]): Traced[] {
    const folders = new Set(
      this.files.flatMap((file) => directoriesUpFrom(dirname(file), this.directories)),
    );
    const read = new Set(known.map(({ file }) => file));
    return [...folders].sort().flatMap((folder) => {
      if (folder === this.cwd || !isInside(this.cwd, folder)) return [];
      if (!this.directories.has(folder, RUBOCOP_FILE)) return [];
      const file = join(folder, RUBOCOP_FILE);
      const config = this.reader.read(file);
      const isOwn = (value?: Value): boolean => !!value && isInside(folder, value.file);
      const version = valueOf(config, "AllCops", "TargetRubyVersion");
      if (isOwn(version) || isOwn(valueOf(config, LINE_LENGTH, "Max"))) {
        const name = shownPath(this.cwd, folder);
        this.reader.leave(
          file,
          `For its Ruby version and width, run \`standard --init\` in ${name} before any fix.`,
        );
      }
      return this.entriesOf(config, folder).filter((entry) => !read.has(entry.file));
    });
  }

  private layoutOf(config: RubocopConfig): Layout {
    const numberOf = (cop: string, setting: string, most: number): number | undefined => {
      const found = isOff(config.get(cop)) ? undefined : valueOf(config, cop, setting);
      if (!found) return undefined;
      const number = Number(found.value);
      // A todo file has the length of the longest line there.
      if (Number.isInteger(number) && number > 0 && number <= most && !isTodo(found)) return number;
      this.reader.leave(found.file, `${cop}: ${String(found.value)} is no width to format to.`);
      return undefined;
    };
    return {
      printWidth: numberOf(LINE_LENGTH, "Max", WIDEST),
      tabWidth: numberOf(INDENTATION, "Width", 8),
    };
  }

  private noteWhatStaysBehind(config: RubocopConfig, file: string): void {
    if (valueOf(config, "AllCops", "DisabledByDefault")?.value === true) {
      this.reader.leave(file, "DisabledByDefault: Every rule runs that is not turned off by name.");
    }
    if (valueOf(config, "AllCops", "Include")) {
      this.reader.leave(
        file,
        "AllCops/Include: `standard --list-target-files` shows what is checked.",
      );
    }
    if (valueOf(config, "Style/StringLiterals", "EnforcedStyle")?.value === "single_quotes") {
      this.reader.leave(file, `single_quotes: ${SINGLE_QUOTES}`);
    }
  }
}

function valueOf(config: RubocopConfig, section: string, setting: string): Value | undefined {
  return config.get(section)?.get(setting)?.[0];
}

function isTodo({ file }: { file: string }): boolean {
  return (
    /(^|[._-])todo\.ya?ml$/.test(basename(file)) || basename(dirname(file)) === ".rubocop_todo"
  );
}

/** Null for one that JavaScript would read in another way. */
function toRegExp({ source }: RubyRegexp): RegExp | null {
  const [, body, flags = ""] = /^\/(.*)\/([imx]*)$/s.exec(source) ?? [];
  if (!body || flags.includes("x") || /\[\[:|&&|\\[hHpGKRX]/.test(body)) return null;
  const anchors: Record<string, string> = { "\\A": "^", "\\z": "$", "\\Z": "$" };
  try {
    return new RegExp(
      body.replace(/\\./g, (escape) => anchors[escape] ?? escape),
      flags.includes("i") ? "i" : "",
    );
  } catch {
    return null;
  }
}
