import { withholdHarmfulFixes } from "../lint/fixes/attempt.js";
import { settle, type Settled } from "../lint/fixes/settle.js";
import { inspect, type Inspection } from "../lint/inspect.js";
import { byPosition } from "../lint/location.js";
import type { Offense } from "../lint/offense.js";
import type { Rule } from "../lint/rule.js";
import { FORMAT_RULE } from "./catalogue.js";
import { formatOffense, syntaxOffense } from "./check-offenses.js";
import { selectRules } from "./check-selection.js";
import { RefusalError, RubySyntaxError } from "./errors.js";
import { reopen } from "./fix-parsing.js";
import { formatSource } from "./format.js";
import type { CheckOptions, CheckResult, FormatOptions, ProjectFiles } from "./request.js";
import { openSource, type Source } from "./source.js";

export interface Environment {
  files: ProjectFiles;
  /** A team's own. Pass the same array each time: the dispatch tables are kept with it. */
  rules?: readonly Rule[];
}

interface Plan {
  inspect: (source: Source) => Inspection;
  /** Null when Layout/Format does not run. */
  format: FormatOptions | null;
}

/** Lints one file, and fixes it if asked to. The parsers must be loaded. */
export function checkText(
  input: string,
  options: CheckOptions,
  { files, rules: teamRules }: Environment,
): CheckResult {
  const rules = selectRules(options, teamRules);
  const subject = { path: options.path, rubyVersion: options.rubyVersion, files };
  const plan: Plan = {
    inspect: ({ tree }) => inspect(tree, rules, subject),
    format: rules.includes(FORMAT_RULE) ? options.format : null,
  };
  try {
    const source = openSource(input);
    return options.fix === "none" ? check(source, plan) : fix(source, plan, options);
  } catch (error) {
    if (error instanceof RubySyntaxError) {
      return { offenses: [syntaxOffense(input, error)], output: null, problems: [] };
    }
    return { offenses: [], output: null, problems: [refusalOf(error)] };
  }
}

function check(source: Source, plan: Plan): CheckResult {
  const { offenses: found, problems } = plan.inspect(source);
  const offenses = withholdHarmfulFixes(source, found, reopen);
  try {
    const formatted = plan.format ? formatSource(source, plan.format).text : source.input;
    if (formatted !== source.input) offenses.push(formatOffense(source, formatted));
  } catch (error) {
    problems.push(refusalOf(error));
  }
  return { offenses: offenses.sort(byPosition), output: null, problems };
}

function fix(original: Source, plan: Plan, options: CheckOptions): CheckResult {
  let settled: Settled<Source>;
  try {
    settled = settle(original, {
      open: reopen,
      inspect: plan.inspect,
      shouldFix: (offense) => shouldFix(offense, options),
      format(source) {
        const text = plan.format ? formatSource(source, plan.format).text : source.input;
        if (text === source.input) return null;
        return { source: openSource(text), applied: [formatOffense(source, text)] };
      },
    });
  } catch (error) {
    // A file that cannot be formatted is not half fixed either.
    const refusal = refusalOf(error);
    const result = check(original, plan);
    return result.problems.length > 0 ? result : { ...result, problems: [refusal] };
  }
  const { source, corrected, offenses, problems } = settled;
  const firstFormat = corrected.find(({ rule }) => rule === FORMAT_RULE.name);
  return {
    offenses: [
      ...corrected.filter(
        (offense) => offense.rule !== FORMAT_RULE.name || offense === firstFormat,
      ),
      ...withholdHarmfulFixes(source, offenses, reopen),
    ],
    output: source.input === original.input ? null : source.input,
    problems,
  };
}

function shouldFix({ fix, tier }: Offense, options: CheckOptions): boolean {
  if (!fix || (!fix.safe && options.fix !== "unsafe")) return false;
  return tier === "gate" || options.advice || options.only.length > 0;
}

/** Any other error is not ours to explain, and is thrown on. */
function refusalOf(error: unknown): string {
  if (error instanceof RefusalError) return error.message;
  throw error;
}
