import type { Document } from "yaml";
import { isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from "yaml";
import { isVersion } from "../lint/facts/versions.js";
import { didYouMean } from "../lint/suggest.js";
import { DEFAULT_CONFIG, type Config, type IgnoreEntry } from "./config.js";
import { UserError } from "./errors.js";
import { parseRubyVersion } from "./ruby-version.js";

const NO_SETTINGS = "Rules have no settings. To skip one for some files, list it under `ignore`.";

const SETTINGS = {
  ignore: (value, yaml) => ({ ignore: yaml.list(value).flatMap((item) => readIgnore(item, yaml)) }),
  default_ignores: (value, yaml) => ({ defaultIgnores: yaml.boolean(value) }),
  erb: (value, yaml) => ({ erb: yaml.boolean(value) }),
  ruby_version: (value, yaml) => ({
    rubyVersion:
      parseRubyVersion(yaml.string(value)) ?? yaml.fail(value, "Expected a version such as 3.1."),
  }),
  fix: (value, yaml) => ({ fix: yaml.boolean(value) }),
  format: (value, yaml) => ({ format: yaml.string(value) }),
  parallel: (value, yaml) => ({ parallel: yaml.boolean(value) }),
  plugins: readPlugins,
  extend_config: (value, yaml) => ({ extendConfig: yaml.strings(value) }),
  extends: (value, yaml) => ({
    extends: yaml
      .list(value)
      .map((item) => ({ path: yaml.string(item), place: yaml.placeOf(item) })),
  }),
} satisfies Record<string, (value: unknown, yaml: YamlFile) => Partial<Config>>;

export type SettingName = keyof typeof SETTINGS;

/** Errors and notices start with `name` and the line. */
export function parseConfig(text: string, name: string, notify: (notice: string) => void): Config {
  const yaml: YamlFile = new YamlFile(text, name, notify);
  const config = { ...DEFAULT_CONFIG, places: {} };
  if (isEmpty(yaml.root)) return config;
  if (!isMap(yaml.root)) yaml.fail(yaml.root, "Expected settings such as `ignore:`.");

  for (const { key, value } of yaml.root.items) {
    const setting = yaml.string(key);
    if (/^[A-Z]/.test(setting)) yaml.fail(key, `${setting} cannot be configured. ${NO_SETTINGS}`);
    if (!Object.hasOwn(SETTINGS, setting)) {
      // Standard Ruby passes over these, and some teams keep their anchors under one.
      const hint = didYouMean(setting, Object.keys(SETTINGS));
      yaml.note(key, `\`${setting}\` is not a setting and has no effect.${hint}`);
    } else if (!isEmpty(value)) {
      const read = SETTINGS[setting as SettingName](value, yaml);
      Object.assign(config, read);
      for (const field of Object.keys(read))
        Object.assign(config.places, { [field]: yaml.placeOf(key) });
    }
  }
  return config;
}

/** A gem may come with options: `- standard-rails: { target_rails_version: 7.0 }`. */
function readPlugins(value: unknown, yaml: YamlFile): Partial<Config> {
  const plugins = yaml
    .list(value)
    .map((item) => (isMap(item) ? item.items[0] : null) ?? { key: item, value: null })
    .map(({ key, value: options }) => ({ name: yaml.string(key), options }))
    .filter(({ options }) => !isFalse(yaml.entry(options, "enabled")));
  const rails = plugins.find(({ name }) => name === "standard-rails");
  const target = readRailsVersion(yaml.entry(rails?.options, "target_rails_version"), yaml);
  return {
    plugins: plugins.map(({ name }) => name),
    ...(target && { targetRailsVersion: target }),
  };
}

/** A bad one is no error, since settings that hold one have always opened. */
function readRailsVersion(node: unknown, yaml: YamlFile): string | null {
  if (isEmpty(node)) return null;
  if (isScalar(node) && isVersion(yaml.string(node))) return yaml.string(node);
  yaml.note(node, "`target_rails_version` has no effect. Expected a version such as 7.1.");
  return null;
}

function isFalse(node: unknown): boolean {
  return isScalar(node) && /^(false|no|off)$/i.test(String(node.value));
}

function readIgnore(item: unknown, yaml: YamlFile): IgnoreEntry[] {
  if (!isMap(item)) return [{ pattern: yaml.string(item), rules: null, place: yaml.placeOf(item) }];
  return item.items.map(({ key, value }) => {
    const configured = yaml.list(value).find(isMap);
    if (configured) yaml.fail(configured, NO_SETTINGS);
    const rules = yaml.strings(value);
    return {
      pattern: yaml.string(key),
      rules: rules.includes("AllCops") ? null : rules,
      place: yaml.placeOf(key),
    };
  });
}

function isEmpty(node: unknown): boolean {
  return node === null || (isScalar(node) && node.value === null);
}

/** Reads values of an expected type, and fails with the line when it finds another. */
class YamlFile {
  readonly root: unknown;
  private readonly lines = new LineCounter();
  private readonly document: Document;

  constructor(
    text: string,
    private readonly name: string,
    private readonly notify: (notice: string) => void,
  ) {
    const options = { lineCounter: this.lines, prettyErrors: false, uniqueKeys: false };
    this.document = parseDocument(text, options);
    this.root = this.document.contents;
    const [error] = this.document.errors;
    if (error) throw new UserError(`${this.placeAt(error.pos[0])}: Invalid YAML: ${error.message}`);
  }

  /** One value stands for a list of one. */
  list(node: unknown): unknown[] {
    const value = this.resolve(node);
    const items = isSeq(value) ? value.items.map((item) => this.resolve(item)) : [value];
    return items.filter((item) => !isEmpty(item));
  }

  strings(node: unknown): string[] {
    return this.list(node).map((item) => this.string(item));
  }

  /** As typed, so that `3.0` is not `3`. */
  string(node: unknown): string {
    const value = this.resolve(node);
    if (!isScalar(value)) return this.fail(node, "Expected a single value.");
    return value.source ?? String(value.value);
  }

  /** With the spellings of YAML 1.1, which Ruby reads. */
  boolean(node: unknown): boolean {
    const word = this.string(node);
    if (!/^(true|yes|on|false|no|off)$/i.test(word)) this.fail(node, "Expected true or false.");
    return /^(true|yes|on)$/i.test(word);
  }

  placeOf(node: unknown): string {
    return this.placeAt((isNode(node) && node.range?.[0]) || 0);
  }

  /** The value under a key of a map; null where there is none. */
  entry(node: unknown, key: string): unknown {
    const map = this.resolve(node);
    return isMap(map) ? this.resolve(map.get(key, true) ?? null) : null;
  }

  note(node: unknown, message: string): void {
    this.notify(`${this.placeOf(node)}: ${message}`);
  }

  fail(node: unknown, message: string): never {
    throw new UserError(`${this.placeOf(node)}: ${message}`);
  }

  private placeAt(offset: number): string {
    return `${this.name}:${this.lines.linePos(offset).line}`;
  }

  private resolve(node: unknown): unknown {
    if (!isAlias(node)) return node;
    return (
      node.resolve(this.document) ?? this.fail(node, "Put a glob that starts with * in quotes.")
    );
  }
}
