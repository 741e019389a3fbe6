import type { FormatOptions } from "../format/options.js";
import type { Offense } from "../lint/offense.js";
import type { PluginSettings } from "../lint/facts/project.js";

/** All that a check of one file depends on. It is plain data, so it can key a cache. */
export interface CheckOptions extends Partial<PluginSettings> {
  /** The file's path from the project's root, with `/` between folders. Rules match on it. */
  path: string;
  /** Whether it is an ERB template. By default, it is if its path ends in `.erb`. */
  isTemplate?: boolean;
  /** Null when the file is not to be formatted, as under `.prettierignore`. */
  format: FormatOptions | null;
  /** Major and minor, such as 3.1. */
  rubyVersion: number;
  /** Whether `ruby_version` set it. Newer syntax is then an error. */
  rubyVersionIsExplicit?: boolean;
  fix: "none" | "safe" | "unsafe";
  /** When not empty, only these rules or departments run, whatever their tier. */
  only: string[];
  /** Rules or departments that do not run: `--except`, `ignore` and the todo file. */
  except: string[];
  /** Whether advice is fixed too. It is reported either way. */
  advice: boolean;
  /** Whether to report what a directive silences. */
  ignoresDirectives?: boolean;
  /** Whether a fix ends by silencing what is left with `rubocop:todo` comments. */
  addsTodoComments?: boolean;
}

export interface CheckResult {
  /** Corrected ones first, then the rest by position. */
  offenses: Offense[];
  /** The fixed text, with its line ends and byte-order mark; null when nothing changed. */
  output: string | null;
  /** Our own failures and refusals (a rule that threw, a fix cycle, a limit), each naming a line. */
  problems: string[];
  /** A sentence for each statement that is kept as typed or not linted; absent when there is none. */
  notices?: string[];
}
