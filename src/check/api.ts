// `lint` and `fix`, as the package offers them on Node and in a browser. The parsers must be loaded.
import type { FormatOptions } from "../format/options.js";
import { withLateProblems } from "../lint/late-handlers.js";
import type { Offense } from "../lint/offense.js";
import { DEFAULT_RUBY_VERSION, type ProjectFiles, type Rule } from "../lint/rule.js";
import { checkText } from "./check.js";
import type { CheckOptions, CheckResult } from "./request.js";
import { fieldNoticesOf, whyNameIsUnknown } from "./rule-names.js";

/** No file is read: `.standard.yml` and Prettier's config are the command's business. */
export interface LintOptions {
  /**
   * From the project's root, with `/` between folders. Some rules apply only to some paths, and one
   * that ends in `.erb` is a template.
   */
  path?: string;
  /** Prettier's options; null leaves the layout alone. */
  format?: FormatOptions | null;
  /** Major and minor, such as 3.1. */
  rubyVersion?: number;
  /** When not empty, only these rules or departments run, whatever their tier. */
  only?: string[];
  /** Rules or departments that do not run. */
  except?: string[];
  /** Whether `fix` fixes advice too. It is reported either way. */
  advice?: boolean;
  /** A team's own, to run beside ours. */
  rules?: readonly Rule[];
  /** The other files of the project, for rules that read them. */
  files?: ProjectFiles;
  /** Gems whose rules join the gate, as under `plugins` in `.standard.yml`. */
  plugins?: string[];
  /** The option of `standard-rails`, such as "7.1". Without it, `files` needs a `Gemfile.lock`. */
  targetRailsVersion?: string;
}

export interface FixOptions extends LintOptions {
  /** Apply the unsafe fixes too. */
  unsafe?: boolean;
}

export interface LintResult {
  offenses: Offense[];
  /** What was not checked, and why: a rule that threw, a limit, an unknown name under `only`. */
  problems: string[];
  /** A sentence for each statement kept as typed and each unknown field of a rule; absent if none. */
  notices?: string[];
}

export interface FixResult extends LintResult {
  text: string;
}

export async function lintText(text: string, options: LintOptions): Promise<LintResult> {
  const { offenses, problems, notices } = await check(text, options, "none");
  return { offenses, problems, ...(notices && { notices }) };
}

export async function fixText(text: string, options: FixOptions): Promise<FixResult> {
  const { output, ...result } = await check(text, options, options.unsafe ? "unsafe" : "safe");
  return { ...result, text: output ?? text };
}

async function check(
  text: string,
  options: LintOptions,
  fix: CheckOptions["fix"],
): Promise<CheckResult> {
  const { path = "source.rb", rubyVersion = DEFAULT_RUBY_VERSION, format = {} } = options;
  const { only = [], except = [], advice = false, rules, files = { read: () => null } } = options;
  const settings = { plugins: options.plugins, targetRailsVersion: options.targetRailsVersion };
  const request = { path, rubyVersion, format, fix, only, except, advice, ...settings };
  const result = await withLateProblems((late) => checkText(text, request, { files, rules, late }));
  const unknown = only.flatMap((name) => whyNameIsUnknown(name, rules) ?? []);
  const notices = [...(rules ?? []).flatMap(fieldNoticesOf), ...(result.notices ?? [])];
  return {
    ...result,
    problems: [...unknown, ...result.problems],
    ...(notices.length > 0 && { notices }),
  };
}
