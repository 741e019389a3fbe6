/** A path or glob, and the rules that it silences. Without rules, the files are not checked. */
export interface IgnoreEntry {
  pattern: string;
  rules: string[] | null;
  /** Its file and line, or the plugin that adds it; absent for a default. */
  place?: string;
}

/** The content of `.standard.yml` or `.standard_todo.yml`. */
export interface Config {
  ignore: IgnoreEntry[];
  defaultIgnores: boolean;
  /** Whether ERB templates are among the files that are found. */
  erb: boolean;
  rubyVersion: number | null;
  fix: boolean;
  format: string | null;
  parallel: boolean;
  plugins: string[];
  /** The option of `standard-rails`. */
  targetRailsVersion: string | null;
  extendConfig: string[];
  extends: { path: string; place: string }[];
  /** The file and line of each setting that is given. */
  places: Partial<Record<Exclude<keyof Config, "places">, string>>;
}

export const CONFIG_FILE = ".standard.yml";
export const TODO_FILE = ".standard_todo.yml";

export const DEFAULT_CONFIG: Readonly<Config> = {
  ignore: [],
  defaultIgnores: true,
  erb: false,
  rubyVersion: null,
  fix: false,
  format: null,
  parallel: true,
  plugins: [],
  targetRailsVersion: null,
  extendConfig: [],
  extends: [],
  places: {},
};

/** Standard Ruby's own list, with the schemas of further databases and Sorbet's generated files. */
export const DEFAULT_IGNORES: readonly IgnoreEntry[] = [
  ".git/**/*",
  "node_modules/**/*",
  "vendor/**/*",
  "tmp/**/*",
  "bin/*",
  "db/*schema*.rb",
  "sorbet/rbi/**/*",
].map((pattern) => ({ pattern, rules: null }));
