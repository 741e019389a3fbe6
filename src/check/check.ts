import { RefusalError, RubySyntaxError } from "../format/errors.js";
import { noticesOf } from "../format/notices.js";
import type { ProjectFormatOptions } from "../format/options.js";
import { toTreeText, type ParsedSource } from "../format/source.js";
import { findNewerSyntax } from "../guard/index.js";
import { reviewFixes, type Examiner } from "../lint/fixes/attempt.js";
import { settle, type Settled, type Steps } from "../lint/fixes/settle.js";
import { inspect, type Inspection } from "../lint/inspect.js";
import type { LateHandlers } from "../lint/late-handlers.js";
import { byPosition, type Located } from "../lint/location.js";
import type { Offense } from "../lint/offense.js";
import { factsOf, type ProjectMemory } from "../lint/facts/project.js";
import type { ProjectFiles, Rule } from "../lint/rule.js";
import { Lines, MAX_SIZE } from "../syntax/index.js";
import { allRules, FORMAT_RULE, isBuiltIn } from "./catalogue.js";
import { FixExaminer } from "./examiner.js";
import { languageOf, type Language } from "./languages.js";
import { formatOffense, syntaxOffense } from "./offenses.js";
import { firstChangeOf, previewOf } from "./preview.js";
import type { CheckOptions, CheckResult } from "./request.js";
import { selectRules } from "./selection.js";
import { addTodoComments } from "./todo-comments.js";

export interface Environment {
  files: ProjectFiles;
  /** Pass the same for each file of a project, so that its facts are worked out once. */
  memory?: ProjectMemory;
  /** A team's own. Pass the same array each time: the dispatch tables are kept with it. */
  rules?: readonly Rule[];
  /** For a caller that only shows fixes: each gets a short `preview` in place of its edits. */
  withoutEdits?: boolean;
  /** Hears of what a team's `async` handlers do after the check has returned. */
  late?: LateHandlers;
}

const OUTGROWN = `Once formatted, the file would be larger than ${MAX_SIZE / 2 ** 20} MB, so it is left as it is.`;

interface Plan {
  language: Language;
  inspect: (source: ParsedSource) => Inspection;
  /** Null when Layout/Format does not run. */
  format: ProjectFormatOptions | null;
  examiner: Examiner<ParsedSource>;
}

/** Lints one file, and fixes it if asked to. The parsers must be loaded, and for a template the scanner. */
export function checkText(
  input: string,
  options: CheckOptions,
  { files, memory, rules: teamRules, withoutEdits, late }: Environment,
): CheckResult {
  const rules = selectRules(options, teamRules);
  const { path, rubyVersion, ignoresDirectives } = options;
  const knownRules = (): Rule[] => allRules(teamRules, options.plugins);
  const project = factsOf(files, options, memory);
  const subject = { path, rubyVersion, files, project, late, knownRules, ignoresDirectives };
  const language = languageOf(options);
  const plan: Plan = {
    language,
    inspect: (source) => inspect(source.tree, rules, { ...subject, ...language.subjectOf(source) }),
    format:
      options.format && rules.includes(FORMAT_RULE) ? { ...options.format, rubyVersion } : null,
    examiner: language.examinerFrom(new FixExaminer(rules, rubyVersion, isBuiltIn)),
  };
  try {
    const open = (): ParsedSource => {
      const source = language.open(input, undefined, rubyVersion);
      if (options.rubyVersionIsExplicit) refuseNewerSyntax(source, rubyVersion);
      return source;
    };
    const result = options.fix === "none" ? check(open(), plan) : fix(input, open, plan, options);
    if (!withoutEdits || result.offenses.length === 0) return result;
    const file = locatedIn(result.output ?? input);
    return { ...result, offenses: result.offenses.map((offense) => dropEdits(offense, file)) };
  } catch (error) {
    if (error instanceof RubySyntaxError) {
      return { offenses: [syntaxOffense(input, error)], output: null, problems: [] };
    }
    return { offenses: [], output: null, problems: [refusalOf(error)] };
  }
}

function refuseNewerSyntax({ reading, tree: { lines } }: ParsedSource, rubyVersion: number): void {
  const [newer] = findNewerSyntax(reading, rubyVersion);
  if (!newer) return;
  const message = `${newer.message} To allow it, raise \`ruby_version\`.`;
  throw new RubySyntaxError(message, lines.positionOf(newer.start), lines.positionOf(newer.end));
}

function check(source: ParsedSource, plan: Plan): CheckResult {
  const { offenses: found, problems } = plan.inspect(source);
  const offenses = reviewFixes(source, found, plan.examiner);
  let notices = noticesOf(source);
  try {
    const formatted = plan.format ? plan.language.format(source, plan.format) : null;
    if (formatted && formatted.text !== source.input) {
      offenses.push(formatOffense(source, formatted.text));
    }
    notices = formatted?.notices ?? notices;
  } catch (error) {
    problems.push(refusalOf(error));
  }
  return { offenses: offenses.sort(byPosition), output: null, problems, ...ifAny(notices) };
}

function fix(
  input: string,
  open: () => ParsedSource,
  plan: Plan,
  options: CheckOptions,
): CheckResult {
  let settled: Settled<ParsedSource>;
  let lastNotices: string[] | undefined;
  try {
    const steps: Steps<ParsedSource> = {
      examiner: plan.examiner,
      mustBeSafe: options.fix === "safe",
      inspect: plan.inspect,
      shouldFix: (offense) => shouldFix(offense, options),
      fit: (before, attempt) =>
        plan.language.fit(before, attempt, plan.format, options.rubyVersion),
      format(source) {
        if (!plan.format) return null;
        const { text, reading, notices } = plan.language.format(source, plan.format);
        lastNotices = notices;
        if (text === source.input) return null;
        if (toTreeText(text).length > MAX_SIZE)
          throw new RefusalError(OUTGROWN, { line: 1, column: 0 });
        return {
          source: plan.language.open(text, reading, options.rubyVersion),
          applied: [formatOffense(source, text)],
        };
      },
    };
    settled = settle(open, steps);
    if (options.addsTodoComments) {
      settled = addTodoComments(settled, {
        language: plan.language,
        rubyVersion: options.rubyVersion,
        isDue: (offense) => isSelected(offense, options),
        settle: (source) => settle(() => source, steps),
      });
    }
  } catch (error) {
    // A file that cannot be formatted is not half fixed either.
    const refusal = refusalOf(error);
    const result = check(open(), plan);
    return result.problems.length > 0 ? result : { ...result, problems: [refusal] };
  }
  const { source, corrected, offenses, problems } = settled;
  // A fix that was due and is still there has been withheld.
  const left = reviewFixes(source, offenses, plan.examiner).map((one) =>
    shouldFix(one, options) ? { ...one, fix: null } : one,
  );
  const firstFormat = corrected.find(({ rule }) => rule === FORMAT_RULE.name);
  return {
    offenses: [
      ...corrected.filter(
        (offense) => offense.rule !== FORMAT_RULE.name || offense === firstFormat,
      ),
      ...left,
    ],
    output: source.input === input ? null : source.input,
    problems,
    ...ifAny(lastNotices ?? noticesOf(source)),
  };
}

function ifAny(notices: string[]): Pick<CheckResult, "notices"> {
  return notices.length > 0 ? { notices } : {};
}

function shouldFix(offense: Offense, options: CheckOptions): boolean {
  const { fix } = offense;
  if (!fix || (!fix.safe && options.fix !== "unsafe")) return false;
  return isSelected(offense, options);
}

function isSelected({ tier }: Offense, options: CheckOptions): boolean {
  return tier === "gate" || options.advice || options.only.length > 0;
}

/** The edit of Layout/Format can be as long as the file. */
function dropEdits(offense: Offense, file: Located): Offense {
  const { fix, corrected, rule } = offense;
  if (!fix) return offense;
  const bare = { ...offense, fix: { ...fix, edits: [] } };
  const [first] = fix.edits;
  if (corrected || !first) return bare;
  const isLayout = rule === FORMAT_RULE.name;
  return { ...bare, preview: isLayout ? firstChangeOf(file, first) : previewOf(file, fix.edits) };
}

function locatedIn(output: string): Located {
  const text = toTreeText(output);
  return { text, lines: new Lines(text) };
}

/** Any other error is not ours to explain, and is thrown on. */
function refusalOf(error: unknown): string {
  if (error instanceof RefusalError) return error.message;
  throw error;
}
