// Sees to it that Ruby gets the layout that it had, and not a front end's.
import { basename, extname, join, resolve } from "node:path";
import { DEFAULT_OPTIONS } from "../../format/options.js";
import { readOptional } from "../../project/disk.js";
import { causeOf, UserError } from "../../project/errors.js";
import { pathFrom } from "../../project/paths.js";
import { RUBY_EXTENSIONS, RUBY_FILE_NAMES } from "../../syntax/ruby-files.js";
import { SINGLE_QUOTES, type Imported } from "./imported.js";
import { literally } from "./patterns.js";
import type { Override, PrettierConfigFile } from "./prettier-config.js";
import { pluginsLeft } from "./syntax-tree.js";

type Options = Record<string, unknown>;

const DEFAULTS: Options = {
  ...DEFAULT_OPTIONS,
  requirePragma: false,
  insertPragma: false,
  rubyPlugins: "",
};

/** `.editorconfig` often has a section for `*.rb` that misses the others. */
const RUBY_SAMPLES = ["sample.rb", "sample.rake", "Gemfile"];

/** Prettier's options in a directory, before `--init` has changed them. */
export interface CurrentOptions {
  /** For each of the samples. */
  ruby: Options[];
  /** For a file of any language. */
  general: Options;
  /** The same, without `.editorconfig`. */
  generalInConfig: Options;
  /** What a package's own settings may override: those of Ruby beside the config, or `general`. */
  inherited: Options;
}

export async function currentOptions(
  directory: string,
  config: PrettierConfigFile,
): Promise<CurrentOptions> {
  const { resolveConfig } = await import("prettier");
  const optionsOf = async (name: string, editorconfig = true): Promise<Options> =>
    (await resolveConfig(resolve(directory, name), { editorconfig, useCache: false })) ?? {};
  try {
    return {
      ruby: await Promise.all(RUBY_SAMPLES.map((name) => optionsOf(name))),
      general: await optionsOf("sample.any"),
      generalInConfig: await optionsOf("sample.any", false),
      inherited: await optionsOf(
        directory === config.directory ? "sample.any" : join(config.directory, "sample.rb"),
      ),
    };
  } catch (error) {
    throw new UserError(`${config.name}: ${causeOf(error).split("\n", 2).join(" ")}`);
  }
}

/** The options that undo, for Ruby, those that were set for other languages. */
export function frontEndResets({ ruby, general, generalInConfig }: CurrentOptions): Options {
  const wanted = Object.entries(DEFAULTS).map(([name, byDefault]) => {
    const value = ruby[0]?.[name];
    // A `max_line_length` for all files is as much Ruby's as any language's.
    const isShared =
      name === "rubyPlugins" || (name === "printWidth" && !(name in generalInConfig));
    return [name, (value !== general[name] || isShared ? value : undefined) ?? byDefault];
  });
  return changesTo(ruby, Object.fromEntries(wanted));
}

/** Whether a `tabWidth` for all languages has plainly not been applied to the Ruby yet. */
export function isIndentedOtherwise(
  files: readonly string[],
  { ruby, general }: CurrentOptions,
): boolean {
  const { tabWidth = DEFAULTS.tabWidth } = general;
  if (tabWidth === DEFAULTS.tabWidth || ruby[0]?.tabWidth !== tabWidth) return false;
  const widths = files.flatMap(
    (file) => /^ +(?=\S)/m.exec(readOptional(file) ?? "")?.[0].length ?? [],
  );
  return widths.filter((width) => width === DEFAULTS.tabWidth).length > widths.length / 2;
}

/** What the imports add. What Prettier's config says of Ruby stands, and else the first import. */
export function importedOptions(
  imports: readonly Imported[],
  { ruby, inherited }: CurrentOptions,
  usesPluginRuby: boolean,
): Options {
  const [current = {}] = ruby;
  const isTaken = (name: string): boolean =>
    name in current && (usesPluginRuby || current[name] !== inherited[name]);
  // plugin-ruby has laid the code out, whatever RuboCop would have allowed.
  const sources = imports.filter(({ source }) => !usesPluginRuby || source.endsWith(".streerc"));
  const entries = sources.toReversed().flatMap(({ layout }) => Object.entries(layout));
  return Object.fromEntries(
    entries.filter(([name, value]) => value !== undefined && !isTaken(name)),
  );
}

/** Those of `wanted` that some Ruby file does not have yet. */
export function changesTo(ruby: readonly Options[], wanted: Options): Options {
  return Object.fromEntries(
    Object.entries(wanted).filter(([name, value]) =>
      ruby.some((one) => (one[name] ?? DEFAULTS[name]) !== value),
    ),
  );
}

/** For the Ruby in `scope`. A script such as `exe/tool` can only be named, so `files` are needed. */
export function overrideFor(
  options: Options,
  scope: string,
  config: PrettierConfigFile,
  files: readonly string[],
): Override {
  const prefix =
    scope === config.directory ? "" : `${literally(pathFrom(config.directory, scope))}/**/`;
  const extensions = RUBY_EXTENSIONS.map((extension) => extension.slice(1));
  const scripts = files.filter(
    (file) => !extname(file) && !RUBY_FILE_NAMES.includes(basename(file)),
  );
  return {
    files: [
      `${prefix}*.{${extensions.join()}}`,
      `${prefix}{${RUBY_FILE_NAMES.join()}}`,
      ...scripts.map((file) => literally(pathFrom(config.directory, file))),
    ],
    options,
  };
}

/** A sentence for each option of @prettier/plugin-ruby that changes nothing here. */
export function optionsLeft({ ruby: [options = {}] }: CurrentOptions, source: string): string[] {
  const plugins = String(options.rubyPlugins ?? "")
    .split(",")
    .map((plugin) => plugin.trim());
  const quotes = options.rubySingleQuote ? [`${source}: rubySingleQuote: ${SINGLE_QUOTES}`] : [];
  return [...quotes, ...pluginsLeft(plugins, source)];
}

/** A sentence for each width that gave way to another. */
export function widthsLeft(
  imports: readonly Imported[],
  width: unknown = DEFAULTS.printWidth,
): string[] {
  return imports.flatMap(({ source, layout: { printWidth } }) =>
    printWidth && printWidth !== width
      ? `${source}: Its width is ${printWidth}, but the code is formatted to ${String(width)}.`
      : [],
  );
}
