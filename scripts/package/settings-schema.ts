// The JSON schema of `.standard.yml`, from which an editor completes and checks it.
import { allRules } from "../../src/check/catalogue.js";
import { departmentOf } from "../../src/lint/rule.js";
import type { SettingName } from "../../src/project/config-parser.js";
import { DEFAULT_CONFIG } from "../../src/project/config.js";
import { GEM_PLUGINS } from "../../src/project/gem-plugins.js";
import { DEFAULT_FORMAT, FORMAT_NAMES } from "../../src/report/index.js";

type Schema = Record<string, unknown>;

const TEXT = { type: "string" };
const NOTHING = { type: "null" };
/** YAML reads `3.1` as a number, and `3.1.4` as a string. */
const VERSION = { type: ["number", "string", "null"] };
/** Ruby reads these as booleans, and an editor as strings. */
const WORD_FOR_BOOLEAN = "^([Yy]es|YES|[Nn]o|NO|[Oo]n|ON|[Oo]ff|OFF)$";

export function settingsSchema(): Schema {
  const rule = { $ref: "#/definitions/rule" };
  const pluginOptions = {
    type: ["object", "null"],
    properties: {
      enabled: flag("Whether the plugin is used.", true),
      target_rails_version: { ...VERSION, description: "The Rails that standard-rails goes by." },
    },
  };
  // The type checker asks for an entry here for each new setting.
  const properties: Record<SettingName, Schema> = {
    ignore: listOf("Files to skip, or rules to skip in them.", [
      TEXT,
      { type: "object", additionalProperties: listOf("The rules to skip in these files.", [rule]) },
    ]),
    default_ignores: flag(
      "Skip the usual folders and generated files.",
      DEFAULT_CONFIG.defaultIgnores,
    ),
    erb: flag("Find ERB templates too.", DEFAULT_CONFIG.erb),
    ruby_version: { ...VERSION, description: "The oldest Ruby that the code must run on." },
    fix: flag("Act as if --fix were given.", DEFAULT_CONFIG.fix),
    format: {
      description: "The default for --format.",
      default: DEFAULT_FORMAT,
      anyOf: [{ enum: FORMAT_NAMES }, TEXT, NOTHING],
    },
    parallel: flag("Allow worker threads.", DEFAULT_CONFIG.parallel),
    plugins: listOf("Gems whose cops are built in, or modules with a team's own rules.", [
      { enum: Object.keys(GEM_PLUGINS) },
      TEXT,
      { type: "object", additionalProperties: pluginOptions },
    ]),
    extend_config: listOf("Settings for Ruby extensions, which do not run here.", [TEXT]),
    extends: listOf("Other files of settings to build on.", [TEXT]),
  };
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: ".standard.yml",
    type: ["object", "null"],
    properties,
    // Another unknown key is allowed, as some teams keep their anchors under one.
    patternProperties: {
      "^[A-Z]": {
        not: {},
        errorMessage: "Rules have no settings. List one under `ignore` to skip it.",
      },
    },
    definitions: { rule: ruleName() },
  };
}

/** Any name passes, since a team has rules of its own. Ours are offered. */
function ruleName(): Schema {
  const rules = allRules();
  const departments = [...new Set(rules.map(({ name }) => departmentOf(name)))];
  const entries = [
    ...rules.map(({ name, why }) => [name, why]),
    ...departments.map((name) => [name, `Every ${name} rule.`]),
  ];
  const known = {
    enum: entries.map(([name]) => name),
    markdownEnumDescriptions: entries.map(([, why]) => why),
  };
  return { anyOf: [known, TEXT] };
}

function flag(description: string, byDefault: boolean): Schema {
  const word = { ...TEXT, pattern: WORD_FOR_BOOLEAN };
  return { description, default: byDefault, anyOf: [{ type: "boolean" }, word, NOTHING] };
}

/** One value stands for a list of one. */
function listOf(description: string, kinds: Schema[]): Schema {
  const item = { anyOf: [...kinds, NOTHING] };
  return { description, anyOf: [{ type: "array", items: item }, item] };
}
