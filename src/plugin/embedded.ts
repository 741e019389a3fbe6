// Prettier hands a fence in Markdown the options of the text around it, with the defaults of
// Markdown filled in: `trailingComma` is "all", and an override for `*.rb` has no effect.
import { dirname, join } from "node:path";
import type { ParserOptions } from "prettier";
import { DEFAULT_OPTIONS, type FormatOptions } from "../format/options.js";

type Settings = Record<string, unknown>;

const OURS = { ...DEFAULT_OPTIONS, rubyPlugins: "" };
const PRETTIERS: Settings = { ...OURS, trailingComma: "all" };

/** The options of a `.rb` file in the same folder, and those that the caller has passed itself. */
export async function embeddedOptions(options: ParserOptions): Promise<FormatOptions> {
  const { filepath } = options;
  const [around, ruby] = filepath
    ? await Promise.all([configFor(filepath), configFor(join(dirname(filepath), "embedded.rb"))])
    : [];
  const entries = Object.entries(OURS).map(([name, byDefault]) => {
    const given = options[name] ?? PRETTIERS[name];
    const isConfigured = given === (around?.[name] ?? PRETTIERS[name]);
    return [name, isConfigured ? (ruby?.[name] ?? byDefault) : given];
  });
  return Object.fromEntries(entries) as FormatOptions;
}

async function configFor(file: string): Promise<Settings | null> {
  const { resolveConfig } = await import("prettier");
  return resolveConfig(file, { editorconfig: true });
}
