import type { Call, Comment, Kind, Lines, NodeOf, Range, Tree } from "../syntax/index.js";
import type { Directive } from "../syntax/query/directives.js";
import type { Edit, Fix, Severity, Tier } from "./offense.js";
import { meetsRequirements, type ProjectFacts, type ProjectFiles } from "./facts/project.js";

export type { ProjectFacts, ProjectFiles };

/** For code that does not say which Ruby it is for. */
export const DEFAULT_RUBY_VERSION = 3.1;

/** One edit, several that apply together, or `unsafe(…)` of those. Null offers no fix. */
export type Correction = Edit | readonly Edit[] | Fix | null;

/** What a handler knows of the file. Its functions may be destructured. */
export interface Context {
  /** A rule's second report of the same range is dropped. */
  report: (range: Range, message: string, correction?: Correction) => void;
  /** The source text of a node, token or range. */
  text: (range: Range) => string;
  /** Calls `analysis` once per file, however many rules ask. Pass a module-level function. */
  analyze: <T>(analysis: (tree: Tree) => T) => T;
  tree: Tree;
  lines: Lines;
  comments: readonly Comment[];
  directives: readonly Directive[];
  /** From the project's root, with `/` between folders. */
  path: string;
  /** Whether the file is an ERB template, where a bare name may be a local that was passed in. */
  isTemplate: boolean;
  /** Major and minor, such as 3.1. */
  rubyVersion: number;
  files: ProjectFiles;
  project: ProjectFacts;
}

export type Handler<Subject> = (subject: Subject, context: Context) => void;

/** What the other rules did in a file. */
export interface RuleRun {
  /** Every rule, whether it was selected or not. */
  known: readonly Rule[];
  /** Those that were selected, apply to the file, and went through it without failing. */
  ran: readonly Rule[];
  /** Those that are in force. */
  directives: readonly Directive[];
  /** Silenced or not. */
  hasReported(rule: Rule): boolean;
  /** Whether some report of the rule lay within the directive's reach. */
  silences(directive: Directive, rule: Rule): boolean;
}

/** Where a piece of example code lives. */
export interface Setting {
  path?: string;
  rubyVersion?: number;
  /** Other files of the project, by path. */
  files?: Readonly<Record<string, string>>;
  /** The versions in the lockfile, by gem. A gem that the rule `requires` is there by default. */
  gems?: Readonly<Record<string, string>>;
  /** The gems under `plugins`. By default, the rule's own `plugin`. */
  plugins?: readonly string[];
  /** The rules that run with it, for a rule with `afterRules`. Their offenses are left out. */
  beside?: readonly Rule[];
}

export interface Rule {
  /** `Department/Name`. */
  name: string;
  /** Older names that select and silence this rule too. */
  aliases?: readonly string[];
  tier: Tier;
  /** The gem that puts the rule in the gate, where a project lists it under `plugins`. */
  plugin?: string;
  /** Defaults to `warning` for Lint, `convention` for the rest of the gate, `refactor` for advice. */
  severity?: Severity;
  /** A sentence or two of Markdown. */
  why: string;
  bad: string;
  good: string;
  /** The setting that `bad` needs in order to fire. It is also the default for the rule's tests. */
  example?: Setting;
  /** Where the rule departs on purpose from the cop of the same name. */
  differs?: string;
  /** Required of a rule that offers fixes. A safe rule can still mark one fix with `unsafe`. */
  fix?: "safe" | "unsafe";
  /** What the fix assumes, and when it is unsafe. A sentence or three of Markdown. */
  fixSafety?: string;
  /**
   * The methods and keywords that a safe fix adds, removes or relies on. All else must run as it
   * did, and none of these may be defined in the file, or the fix counts as unsafe.
   */
  rewrites?: readonly string[];
  /** The rule runs only on paths that match. */
  paths?: RegExp;
  excludedPaths?: RegExp;
  /**
   * In an ERB template a rule runs as elsewhere, unless this says `never`. With `withinTag`, it
   * reports only code that lies within one tag.
   */
  inTemplates?: "never" | "withinTag";
  /** Both bounds are inclusive. */
  minRuby?: number;
  maxRuby?: number;
  /** The rule runs only where the lockfile has these gems: `{ railties: ">= 6.0" }`. */
  requires?: Readonly<Record<string, string>>;
  /** By node kind, parents before children. */
  nodes?: { readonly [K in Kind]?: Handler<NodeOf<K>> };
  /** By `call.method`, for every form of call: `a.b`, `a&.b`, `a == b`, `a[b]`, `a.b = c`. */
  calls?: Readonly<Record<string, Handler<Call>>>;
  /** Once per file, after the other handlers. */
  file?: (context: Context) => void;
  /** Once for a file that has directives, after every other rule. It is not part of the public API. */
  afterRules?: (run: RuleRun, context: Context) => void;
}

/** Gives the handlers their types. */
export function defineRule(rule: Rule): Rule {
  return rule;
}

/** One handler for several methods: `calls: onCalls(["map", "collect"], check)`. */
export function onCalls(
  methods: Iterable<string>,
  handler: Handler<Call>,
): Record<string, Handler<Call>> {
  return Object.fromEntries(Array.from(methods, (method) => [method, handler]));
}

/** One handler for several kinds: `nodes: onNodes(["if", "while"], check)`. */
export function onNodes<K extends Kind>(
  kinds: readonly K[],
  handler: Handler<NodeOf<K>>,
): NonNullable<Rule["nodes"]> {
  return Object.fromEntries(kinds.map((kind) => [kind, handler]));
}

export function departmentOf(name: string): string {
  return name.slice(0, Math.max(name.lastIndexOf("/"), 0));
}

export function severityOf(rule: Rule): Severity {
  if (rule.severity) return rule.severity;
  if (rule.tier === "advice") return departmentOf(rule.name) === "Metrics" ? "info" : "refactor";
  return departmentOf(rule.name) === "Lint" ? "warning" : "convention";
}

/** Whether `name` is the rule's own, its department's or an alias. */
export function answersTo(rule: Rule, name: string): boolean {
  return rule.name === name || rule.name.startsWith(`${name}/`) || !!rule.aliases?.includes(name);
}

export function appliesTo(
  rule: Rule,
  { path, rubyVersion, project }: Pick<Context, "path" | "rubyVersion" | "project">,
): boolean {
  if (rubyVersion < (rule.minRuby ?? 0) || rubyVersion > (rule.maxRuby ?? Infinity)) return false;
  // Unlike `test`, `search` keeps no state in a regexp with the `g` flag.
  if (rule.paths && path.search(rule.paths) < 0) return false;
  if (rule.excludedPaths && path.search(rule.excludedPaths) >= 0) return false;
  return !rule.requires || meetsRequirements(project, rule.requires);
}

/** `ThreadSafety/NewThread` is `thread-safety/new-thread`: the name of its source and test files. */
export function slugOf(name: string): string {
  return name
    .replace(/^RSpec\b/, "Rspec")
    .replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, "-")
    .toLowerCase();
}
