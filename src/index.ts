// The public API. A name that is exported here stays for good; test/api.test.ts pins them.
// Prettier loads this file on every save, so the engine and the rules load only when asked for.

import type { Offense } from "./lint/offense.js";
import { DEFAULT_RUBY_VERSION, type Rule } from "./lint/rule.js";
import { formatText } from "./format/format.js";
import { loadParsers } from "./project/parsers.js";
import type { FormatOptions } from "./format/options.js";
import type { ProjectFiles } from "./lint/rule.js";
import type { CheckOptions, CheckResult } from "./check/request.js";

export { default, defaultOptions, languages, options, parsers, printers } from "./plugin/index.js";
export * from "./deprecated.js";
export {
  between,
  blockParameterNames,
  branchBodies,
  chainRoot,
  chainedCall,
  constantName,
  defineRule,
  enclosing,
  enclosingDef,
  findAll,
  findAncestor,
  findNode,
  findOption,
  hasBlock,
  insertAfter,
  insertBefore,
  isCall,
  isCommand,
  isCondition,
  isConstant,
  isInteger,
  isKernelCall,
  isKind,
  isLiteral,
  isLocal,
  isSafeNavigation,
  isSame,
  isSetter,
  isString,
  isSymbol,
  isValueUsed,
  lastStatement,
  literalText,
  needsParentheses,
  onCalls,
  onNodes,
  operandText,
  parametersOf,
  remove,
  removeArgument,
  removeStatement,
  replace,
  replaceExpression,
  soleArgument,
  soleStatement,
  span,
  symbolProcOf,
  unsafe,
  withoutBlock,
  withoutParentheses,
  wrap,
} from "./lint/index.js";
export type {
  CallShape,
  Conditional,
  Context,
  Correction,
  Directive,
  Edit,
  Fix,
  Handler,
  Matched,
  Names,
  Precedence,
  ProjectFacts,
  ProjectFiles,
  Rule,
  Setting,
  Severity,
  Tier,
} from "./lint/index.js";
export { RefusalError, RubySyntaxError } from "./format/errors.js";
export type { Location, Offense } from "./lint/offense.js";
export type { FormatOptions } from "./format/options.js";
export type * from "./syntax/nodes/index.js";
export type { Lines, Position, Tree } from "./syntax/index.js";

const DEFAULT_PATH = "source.rb";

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

/** Rejects with `RubySyntaxError` for invalid Ruby, and `RefusalError` for a text to leave alone. */
export async function format(text: string, options?: FormatOptions): Promise<string> {
  await loadParsers();
  return formatText(text, options);
}

export async function lint(text: string, options: LintOptions = {}): Promise<LintResult> {
  const { offenses, problems, notices } = await check(text, options, "none");
  return { offenses, problems, ...(notices && { notices }) };
}

/** Applies fixes and formats, until nothing changes. */
export async function fix(text: string, options: FixOptions = {}): Promise<FixResult> {
  const { output, ...result } = await check(text, options, options.unsafe ? "unsafe" : "safe");
  return { ...result, text: output ?? text };
}

/** Rejects with every case that the rule fails. `origin` names the cases in that message. */
export async function testRule(rule: Rule, cases: string, origin = "cases"): Promise<void> {
  await (await loadEngine()).checkRule(rule, cases, origin);
}

/**
 * The engine brings its own parsers. Under `tsx` in a CommonJS project, `import()` gives a second
 * copy of each module that this one imports, and the parsers have to be started in that copy.
 */
async function loadEngine(path = DEFAULT_PATH): Promise<typeof import("./api-engine.js")> {
  const engine = await import("./api-engine.js");
  await engine.loadParsersFor({ path });
  return engine;
}

async function check(
  text: string,
  options: LintOptions,
  fix: CheckOptions["fix"],
): Promise<CheckResult> {
  const { checkText, fieldNoticesOf, whyNameIsUnknown, withLateProblems } = await loadEngine(
    options.path,
  );
  const { path = DEFAULT_PATH, rubyVersion = DEFAULT_RUBY_VERSION, format = {} } = options;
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
