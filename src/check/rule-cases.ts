import type { ParsedSource } from "../format/source.js";
import { withLateProblems } from "../lint/late-handlers.js";
import type { Rule } from "../lint/rule.js";
import { findFailures, findOmissions, type Bench, type Failure } from "../lint/testing/tester.js";
import { FixExaminer, tryOpen } from "./examiner.js";

/** Rejects with one error that lists every case that the rule fails. The parsers must be loaded. */
export async function checkRule(rule: Rule, cases: string, origin: string): Promise<void> {
  const { failures, problems } = await withLateProblems((late) => ({
    failures: findFailures(rule, cases, { ...benchFor(rule, false), late }),
    problems: [] as string[],
  }));
  throwFailures(
    [...problems.map((message) => ({ line: null, message })), ...failures],
    rule,
    origin,
  );
}

/** As `checkRule`, but the cases must state a message and every output, and the rule what it rewrites. */
export function checkBuiltInRule(rule: Rule, cases: string, origin: string): void {
  const bench = benchFor(rule, true);
  throwFailures(findFailures(rule, cases, bench), rule, origin);
  throwFailures(findOmissions(rule, cases, bench), rule, origin);
}

function benchFor(rule: Rule, isBuiltIn: boolean): Bench<ParsedSource> {
  return {
    open: tryOpen,
    examinerFor: (version) => new FixExaminer([rule], version, () => isBuiltIn),
  };
}

function throwFailures(failures: readonly Failure[], rule: Rule, origin: string): void {
  const lines = failures.map(
    ({ line, message }) => `${line === null ? rule.name : `${origin}:${line}`}: ${message}`,
  );
  if (lines.length > 0) throw new Error(lines.join("\n"));
}
